import { proxy } from "comlink";
import { useEffect, useState } from "preact/hooks";
import type { Network } from "../../../../package/bindings/network";
import { connect, ignoreFailure } from "../../../workers/connection";
import type { Positions } from "../camera";
import { isDrawnWhole } from "../structure";
import type { LayoutReport } from "./forces";
import type { LayoutWorker } from "./layout.worker";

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
    const worker = connect<LayoutWorker>(
      new Worker(new URL("./layout.worker.ts", import.meta.url), { type: "module" }),
    );
    const { labels, tails, heads } = network;
    const show = (report: LayoutReport): void => setLatest([network, report]);
    worker
      .call((layOut) => layOut({ nodeCount: labels.length, tails, heads }, proxy(show)))
      .then((report) => {
        settled.set(network, report);
        show(report);
        worker.stop();
      }, ignoreFailure);
    return () => worker.stop();
  }, [network, isNeeded]);
  if (!isDrawnWhole(network)) return null;
  if (given) return { positions: given, isSettled: true };
  return settled.get(network) ?? (latest?.[0] === network ? latest[1] : null);
}
