import { formatNumber, formatTwoDigits } from "../../design/format";

const WHOLE = new Intl.NumberFormat("en", { maximumSignificantDigits: 15 });
/** Less than this is what is left of sums that cancel. */
const ROUNDING_ERROR = 1e-9;

/** As `formatNumber`, but a small amount does not read as zero. */
export function formatMeasured(value: number): string {
  const isSmall = ROUNDING_ERROR < Math.abs(value) && Math.abs(value) < 0.1;
  return isSmall ? formatTwoDigits(value).replace("-", "−") : formatNumber(value);
}

/** A value that was chosen, with all its digits. */
export function formatSetting(value: number): string {
  return WHOLE.format(value);
}
