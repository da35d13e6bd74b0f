import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { NodeId, Target } from "../../../package/bindings/types";
import type { Appearance, NodeLook } from "../graph/appearance";
import { GraphView, type GraphViewProps } from "../graph/GraphView";
import { Legend, type LegendEntry, type LegendProps } from "../graph/Legend";
import type { Board } from "./boards";
import "./LessonGraph.css";

/** The targets with their costs, those in `chosen` marked as such. */
export function useTargets(targets: Target[], chosen: NodeId[] = [], focus?: NodeId): Appearance {
  const look = ({ node, cost }: Target): [NodeId, NodeLook] => [
    node,
    { role: chosen.includes(node) ? "chosen" : "target", cost },
  ];
  return useMemo(
    () => ({ nodes: new Map(targets.map(look)), arcs: [], focus }),
    [targets, chosen.join(), focus],
  );
}

interface Props extends Pick<Appearance, "audience" | "walk">, Pick<GraphViewProps, "seedingOf"> {
  board: Board;
  appearance: Appearance;
  legend?: LegendEntry[];
  legendNames?: LegendProps["names"];
  /** Leaves out the names of those who cannot be paid. */
  isCrowded?: boolean;
  onPick?: (node: NodeId) => void;
  /** Goes in a strip below the network. */
  children?: ComponentChildren;
}

/** A lesson's network. With `seedingOf`, a target that is pointed at shows its audience. */
export function LessonGraph(props: Props): JSX.Element {
  const { board, appearance, audience, walk, seedingOf, legend, legendNames, onPick } = props;
  const { network, setup, layout } = board;
  return (
    <>
      <div class="lesson-graph without-cards" data-is-crowded={props.isCrowded}>
        <GraphView
          network={network}
          appearance={useMemo(
            () => ({ ...appearance, audience, walk }),
            [appearance, audience, walk],
          )}
          positions={layout}
          probabilities={network.probabilities}
          setup={seedingOf && setup}
          seedingOf={seedingOf}
          onNodeClick={onPick}
        />
      </div>
      {legend && <Legend entries={legend} names={legendNames} />}
      {props.children && <UnderGraph>{props.children}</UnderGraph>}
    </>
  );
}

/** A strip below the network, for a chart or the totals. */
export function UnderGraph({ children }: { children: ComponentChildren }): JSX.Element {
  return <div class="under-graph">{children}</div>;
}

export function Caption({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <p class="caption" aria-live="polite">
      {children}
    </p>
  );
}
