// How well word travels, in plain words.

import type { Strength } from "../../../package/bindings/types";
import { formatTwoDigits } from "../../design/format";

/** "0.25 to 1.5", or one number where the ends round alike. */
export function formatStrengths({ low, high }: Strength): string {
  return [...new Set([low, high].map(formatTwoDigits))].join(" to ");
}

/** "0.3 to 1.2 others", from the engine's `wins_over` at one strength or at a range's two ends. */
export function formatOthers(...winsOver: number[]): string {
  const shown = formatStrengths({ low: Math.min(...winsOver), high: Math.max(...winsOver) });
  return shown === "0" ? "nobody else" : `${shown} ${shown === "1" ? "other" : "others"}`;
}

/** "each person who joins wins over 0.3 to 1.2 others", on average and while few have heard. */
export function winsOverInWords(...winsOver: number[]): string {
  return `each person who joins wins over ${formatOthers(...winsOver)}`;
}

/** A strength or a range as the reader gave it, with every digit. */
export function writeStrength({ low, high }: Strength): string {
  return low === high ? String(low) : `${low} to ${high}`;
}

/** Reads "0.7", "0.25 to 1.5", "0.25..1.5" or "0,25-1,5". Null for anything else. */
export function readStrength(text: string): Strength | null {
  const ends = text.split(/to|\.{2,}|[-–—…]/i).map((end) => Number(end.replace(",", ".")));
  if (ends.length > 2 || !ends.every((end) => end > 0 && Number.isFinite(end))) return null;
  return { low: Math.min(...ends), high: Math.max(...ends) };
}
