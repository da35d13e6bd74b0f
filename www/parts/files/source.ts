// The file behind a graph, kept so that it can be read again in another way.

import type { Network } from "../../../package/bindings/network";
import type { ReadOptions, Understanding } from "../../../package/bindings/types";
import type { NamedBytes } from "../../workers/files";

export interface Source extends NamedBytes {
  /** The files that came with it, such as a table of people. */
  companions?: NamedBytes[];
  options: ReadOptions;
  understood: Understanding;
  notices: string[];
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
  // The page asks, where the command line refuses.
  accepts_doubt: true,
};

/** By network, so that undoing and redoing keep it. */
export const sources = new WeakMap<Network, Source>();

/** Fills in what a source that Seedwise 0.1 kept does not say. */
export function sourceOf(network: Network): Source | undefined {
  const source = sources.get(network);
  if (!source || source.understood.layout) return source;
  const understood: Understanding = {
    ...source.understood,
    layout: "edges",
    targets: [source.understood.target],
    mark: null,
    weight: null,
    reversed: false,
    example: null,
    sheets: [],
    sheet: null,
  };
  return { ...source, understood, options: { ...GUESS_EVERYTHING, ...source.options } };
}
