import type { Network } from "../engine/network";
import { Desk } from "../wasm/files/files.js";

function opened(desk: Desk): Network | null {
  const columns = desk.opened();
  if (!columns) return null;
  const { labels, directed, tails, heads, probabilities = null } = columns;
  columns.free();
  return { labels, directed, tails, heads, probabilities };
}

/** Puts one request to the files module, which must have been started. */
export function consultDesk(
  request: object,
  network: Network | undefined,
  bytes: Uint8Array,
): { answer: object; network: Network | null } {
  const desk = new Desk();
  if (network) {
    const { labels, directed, tails, heads, probabilities } = network;
    desk.load(labels, directed, tails, heads, probabilities);
  }
  return { answer: JSON.parse(desk.ask(JSON.stringify(request), bytes)), network: opened(desk) };
}
