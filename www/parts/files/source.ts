// The file behind a graph, kept so that it can be read again in another way.

import type { Network } from "../../../package/bindings/network";
import type { ReadOptions, Understanding } from "../../../package/bindings/types";

export interface Source {
  name: string;
  bytes: ArrayBuffer;
  options: ReadOptions;
  understood: Understanding;
  notices: string[];
}

export const GUESS_EVERYTHING: ReadOptions = {
  directed: null,
  probability: "auto",
  source: null,
  target: null,
  header: null,
  separator: null,
  encoding: null,
  count_line: null,
};

/** By network, so that undoing and redoing keep it. */
export const sources = new WeakMap<Network, Source>();
