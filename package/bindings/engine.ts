import type { Engine } from "../wasm/engine/engine.js";
import type { Network } from "./network";

export function loadInto(engine: Engine, network: Network): void {
  const { labels, directed, tails, heads, probabilities, weights } = network;
  engine.load(labels, directed, tails, heads, probabilities, weights);
}

/** A message from the core, as a sentence. */
export function sentence(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message.charAt(0).toUpperCase() + message.slice(1) + (/[.?!]$/.test(message) ? "" : ".");
}
