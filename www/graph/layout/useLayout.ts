import { useEffect, useState } from "preact/hooks";
import type { Network } from "../../engine/network";
import type { Positions } from "../camera";
import { isDrawnWhole } from "../structure";
import type { LayoutOrder, LayoutReport } from "./layout.worker";

const settled = new WeakMap<Network, LayoutReport>();

/** Whether a layout is the worker's own, with no node moved since. */
export function isAutomatic(network: Network, layout: Positions | null): boolean {
  return layout === settled.get(network)?.positions;
}

/**
 * The given layout, or one from a worker that improves until it settles. Null until there is one,
 * and for a network that is too large to draw whole.
 */
export function useLayout(network: Network, given: Positions | null): LayoutReport | null {
  const [latest, setLatest] = useState<[Network, LayoutReport] | null>(null);
  const isNeeded = !given && isDrawnWhole(network) && !settled.has(network);
  useEffect(() => {
    if (!isNeeded) return;
    const worker = new Worker(new URL("./layout.worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<LayoutReport>) => {
      if (data.isSettled) {
        settled.set(network, data);
        worker.terminate();
      }
      setLatest([network, data]);
    };
    const { labels, tails, heads } = network;
    worker.postMessage({ nodeCount: labels.length, tails, heads } satisfies LayoutOrder);
    return () => worker.terminate();
  }, [network, isNeeded]);
  if (!isDrawnWhole(network)) return null;
  if (given) return { positions: given, isSettled: true };
  return settled.get(network) ?? (latest?.[0] === network ? latest[1] : null);
}
