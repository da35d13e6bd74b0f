import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { formatCount } from "../../design/format";
import type { Appearance } from "../graph/appearance";
import type { Positions } from "../graph/camera";
import { GraphView, type GraphViewProps } from "../graph/GraphView";
import { cascadeLayout } from "../graph/layout/cascades";
import { isDrawnWhole, MOST_ARCS_DRAWN, MOST_NODES_DRAWN } from "../graph/structure";
import { appearanceAt } from "./appearance";
import { RunStatus } from "./RunStatus";
import type { Trace } from "./trace";
import type { Run } from "./useRun";
import { arcNumbersOf } from "./weights";
import "./RunGraph.css";

type Handlers = Omit<GraphViewProps, "network" | "positions" | "appearance" | "probabilities">;

export interface RunGraphProps extends Handlers {
  run: Run;
  appearance: Appearance;
  /** From `usePositions`. */
  positions: Positions | null;
}

export function useAppearance(
  trace: Trace,
  cursor: number,
  { audience, walk }: Pick<Appearance, "audience" | "walk"> = {},
): Appearance {
  // Steps that arrive beyond the cursor change nothing.
  const latest = trace.steps[Math.min(cursor, trace.steps.length) - 1];
  const told = useMemo(
    () => appearanceAt(trace, cursor),
    [trace.network, trace.setup, trace.targets, trace.probabilities, latest],
  );
  return useMemo(() => ({ ...told, audience, walk }), [told, audience, walk]);
}

/** Where to draw: the layout, or in a very large network the run's cascades alone. */
export function usePositions(trace: Trace, layout: Positions | null): Positions | null {
  const { network, targets, steps } = trace;
  const cascades = useMemo(() => {
    if (isDrawnWhole(network)) return null;
    return cascadeLayout(appearanceAt(trace, steps.length), network.labels.length);
  }, [network, targets, steps]);
  return cascades ?? layout;
}

/** A run's graph, with the engine's status over it. */
export function RunGraph({ run, positions, ...shown }: RunGraphProps): JSX.Element {
  const { network } = run;
  const leftOut = network.labels.length - shown.appearance.nodes.size;
  return (
    <div class="run-graph">
      <div class="run-graph-view">
        {positions && (
          <GraphView
            {...shown}
            network={network}
            positions={positions}
            probabilities={arcNumbersOf(run)}
          />
        )}
        <div class="run-graph-status">
          <RunStatus run={run} />
        </div>
      </div>
      {!isDrawnWhole(network) && (
        <p class="hint">
          Past {formatCount(MOST_NODES_DRAWN)} nodes or {formatCount(MOST_ARCS_DRAWN)} arcs, only
          targets and their cascades are drawn. Left out: {formatCount(leftOut)} nodes, and the
          edges that carried no word.
        </p>
      )}
    </div>
  );
}
