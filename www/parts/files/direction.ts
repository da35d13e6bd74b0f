// The one question on direction, asked in the file's own names.

import type { Network } from "../../../package/bindings/network";
import type { ReadOptions } from "../../../package/bindings/types";
import type { Choice } from "../../design/fields";
import { formatName } from "../../design/format";
import type { Source } from "./source";

export type Direction = "forward" | "backward" | "both";

export const DIRECTION_QUESTION = "Who can convince whom?";

export function directionOf(network: Network | undefined, source: Source): Direction {
  const isDirected = source.options.directed ?? network?.directed ?? true;
  return isDirected ? (source.understood.reversed ? "backward" : "forward") : "both";
}

export function directionChoices({ understood }: Source): Choice<Direction>[] {
  const names = understood.example ?? ["The first", "the second"];
  const [first, second] = names.map((name) => formatName(name, 18));
  return [
    { value: "forward", label: `${first} can convince ${second}` },
    { value: "backward", label: `${second} can convince ${first}` },
    { value: "both", label: "Each can convince the other" },
  ];
}

export function turnedTo(direction: Direction, source: Source): Partial<ReadOptions> {
  if (direction === "both") return { directed: false };
  // The headings may have turned the arcs already, and `reverse` turns them once more.
  const isTurnedByHeadings = source.understood.reversed !== source.options.reverse;
  return { directed: true, reverse: (direction === "backward") !== isTurnedByHeadings };
}
