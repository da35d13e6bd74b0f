import type { Instance } from "../../workers/teach";

const [FNV_OFFSET, FNV_PRIME] = [0x811c9dc5, 0x01000193];

const byKey = ([one]: [string, unknown], [other]: [string, unknown]): number =>
  one < other ? -1 : 1;

/** A short text that tells one network and set-up from another, also after a reload. */
export function fingerprintOf({ network, setup }: Instance): string {
  const { labels, tails, heads, probabilities, weights } = network;
  // A set-up's keys come in the order in which they were first set.
  const settings = Object.entries(setup).filter(([, value]) => value !== undefined);
  const text = new TextEncoder().encode(JSON.stringify([labels, settings.sort(byKey)]));
  let hash = FNV_OFFSET;
  for (const part of [text, tails, heads, probabilities, weights]) {
    const bytes = part ? new Uint8Array(part.buffer, part.byteOffset, part.byteLength) : [];
    for (let at = 0; at < bytes.length; at++) hash = Math.imul(hash ^ bytes[at], FNV_PRIME);
  }
  return (hash >>> 0).toString(36);
}
