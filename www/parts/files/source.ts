// The file behind a graph, kept so that it can be read again in another way.

import type { Network } from "../../../package/bindings/network";
import type { ReadingDoubt, ReadOptions, Understanding } from "../../../package/bindings/types";
import type { NamedBytes } from "../../workers/files";

export interface Source extends NamedBytes {
  /** The files that came with it, such as a table of people. */
  companions?: NamedBytes[];
  options: ReadOptions;
  understood: Understanding;
  notices: string[];
  doubts: ReadingDoubt[];
  /** Why the likelier direction is not the one that the file lists. */
  directionHint?: string;
}

export const GUESS_EVERYTHING: ReadOptions = {
  directed: null,
  probability: "auto",
  weight: "auto",
  reverse: false,
  layout: null,
  sheet: null,
  source: null,
  target: null,
  more_targets: [],
  mark: null,
  header: null,
  separator: null,
  encoding: null,
  count_line: null,
  nobody: null,
  kinds: [],
  kind_column: null,
  author: null,
  // The page asks, where the command line refuses.
  accepts_doubt: true,
};

/** By network, so that undoing and redoing keep it. */
export const sources = new WeakMap<Network, Source>();

/** Fills in what a source that an earlier release kept does not say. */
export function sourceOf(network: Network): Source | undefined {
  const source = sources.get(network);
  if (!source || source.doubts) return source;
  const added: Partial<Understanding> = {
    layout: "edges",
    targets: [source.understood.target],
    mark: null,
    weight: null,
    reversed: false,
    example: null,
    sheets: [],
    sheet: null,
    author: null,
    kind_column: null,
    kinds: [],
  };
  const understood = { ...added, ...source.understood };
  return { ...source, understood, doubts: [], options: { ...GUESS_EVERYTHING, ...source.options } };
}

/** Whether the file leaves something open that its owner should settle before it is drawn. */
export function needsAnswer({ understood, options, doubts, directionHint }: Source): boolean {
  const { format, stated_directed, certainty } = understood;
  const lacksDirection = format === "edge_list" && (stated_directed ?? options.directed) === null;
  return lacksDirection || certainty === "guessed" || doubts.length > 0 || Boolean(directionHint);
}
