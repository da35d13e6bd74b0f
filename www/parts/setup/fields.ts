import type { Network } from "../../../package/bindings/network";
import type { Overview, Setup } from "../../../package/bindings/types";
import { isInMoney, type Pricing } from "../../design/format";

export const LAST_WORLD = 2 ** 32 - 1;

/** What every group of the set-up's fields is given. */
export interface SetupProps {
  network: Network;
  setup: Setup;
  /** Null while the engine works it out. */
  overview: Overview | null;
  onChange: (change: Partial<Setup>) => void;
}

/** What a field is given that needs only the set-up. */
export interface TermProps extends Pick<SetupProps, "setup" | "onChange"> {
  /** Hears of each field, by name, when it holds something that was refused. */
  onRefusal?: (field: string, isRefused: boolean) => void;
}

/** Costs and profits are counted in people until a person is given a worth. */
export type Unit = "money" | "people";

export function unitOf(pricing: Pricing): Unit {
  return isInMoney(pricing) ? "money" : "people";
}

type OptionalNumber =
  "value" | "fee" | "budget" | "at_most" | "rounds" | "true_threshold" | "true_strength";

/** Ties a number's field to a setting that may be left empty. */
export function boundTo(key: OptionalNumber, { setup, onChange, onRefusal }: TermProps) {
  return {
    value: setup[key] ?? null,
    onChange: (value: number) => onChange({ [key]: value }),
    onClear: () => onChange({ [key]: undefined }),
    onRefusal: (isRefused: boolean) => onRefusal?.(key, isRefused),
  };
}
