// What the label of a node says, and how large it is.

import { formatName, formatNumber } from "../../../design/format";
import type { Size } from "../../../design/useSize";
import { textWidth } from "./placement";

export interface TagStyle {
  /** Longer names are cut short. */
  letters: number;
  hasCost: boolean;
  /** As a share of the usual size of type. */
  scale: number;
}

/** From the fullest to the smallest. A crowded picture takes a later one. */
export const TAG_STYLES: TagStyle[] = [
  { letters: 18, hasCost: true, scale: 1 },
  { letters: 12, hasCost: false, scale: 0.92 },
  { letters: 7, hasCost: false, scale: 0.84 },
  { letters: 4, hasCost: false, scale: 0.75 },
];

/** `name` is empty where the node itself holds it. */
export function tagText(name: string, cost: number | undefined, style: TagStyle): string {
  const short = formatName(name, style.letters);
  if (cost === undefined) return short;
  if (cost === 0) return short || "free";
  if (!style.hasCost) return short || formatNumber(cost);
  return `${short ? `${short} ·` : "cost"} ${formatNumber(cost)}`;
}

export function tagSize(text: string, fontSize: number, isPill: boolean): Size {
  return {
    width: textWidth(text, fontSize) + (isPill ? fontSize * 0.8 : 3),
    height: fontSize * 1.3,
  };
}
