// What the label of a node says, and how large it is.

import type { Network } from "../../../../package/bindings/network";
import type { NodeId } from "../../../../package/bindings/types";
import { memoized } from "../../../design/collections";
import { formatAmount, formatName, shorten, shortenAmong } from "../../../design/format";
import type { Size } from "../../../design/useSize";
import type { Appearance } from "../appearance";
import { isSmall } from "../structure";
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

const known = memoized((_: Appearance["nodes"]) => new Map<number, Map<NodeId, string>>());

/** A name cut to a style's length, or to as little more as keeps it apart from the others that are labelled. */
export function shortName(
  { network, appearance }: { network: Network; appearance: Appearance },
  node: NodeId,
  { letters }: TagStyle,
): string {
  const { labels } = network;
  const byLength = known(appearance.nodes);
  if (!byLength.has(letters)) {
    const priced = [...appearance.nodes].flatMap(([peer, { cost }]) =>
      cost === undefined ? [] : peer,
    );
    // Where room is scarce, only the targets are sure to have a label.
    const peers =
      isSmall(network) && letters === TAG_STYLES[0].letters ? [...labels.keys()] : priced;
    const names = shortenAmong(
      peers.map((peer) => labels[peer]),
      letters,
    );
    byLength.set(letters, new Map(peers.map((peer, at) => [peer, names[at]])));
  }
  return byLength.get(letters)?.get(node) ?? shorten(labels[node], letters);
}

/** `name` is from `shortName`, or empty where the node itself holds it. */
export function tagText(name: string, cost: number | undefined, style: TagStyle): string {
  const short = formatName(name, Infinity);
  if (cost === undefined) return short;
  if (cost === 0) return short || "free";
  if (!style.hasCost) return short || formatAmount(cost);
  return `${short ? `${short} ·` : "cost"} ${formatAmount(cost)}`;
}

export function tagSize(text: string, fontSize: number, isPill: boolean): Size {
  return {
    width: textWidth(text, fontSize) + (isPill ? fontSize * 0.8 : 3),
    height: fontSize * 1.3,
  };
}
