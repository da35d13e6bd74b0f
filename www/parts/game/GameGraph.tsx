import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { NodeId } from "../../../package/bindings/types";
import { isThreshold } from "../../state/model";
import type { OpenScenario } from "../../state/scenario";
import { useAnswer } from "../../state/useAnswer";
import { engine } from "../../workers/engine";
import { teach } from "../../workers/teach";
import type { ArcLook } from "../graph/appearance";
import { GraphView } from "../graph/GraphView";
import { Legend } from "../graph/Legend";
import { useLayout } from "../graph/layout/useLayout";
import { isSparse } from "../graph/picture/drawing";
import { isDrawnWhole } from "../graph/structure";
import type { Cascade } from "../lesson/useCascade";
import { usePositions } from "../player/RunGraph";
import { arcNumbersOf } from "../player/weights";

interface Props {
  scenario: OpenScenario;
  cascade: Cascade;
  /** For a round that is not paid yet. */
  picked: NodeId[];
  pointedAt: NodeId | null;
  /** Shows the luck of the arcs that nobody tried, or everyone's threshold. */
  isRevealed: boolean;
  onPick: (node: NodeId) => void;
}

/** The network that the game is played on, at any size. */
export function GameGraph(props: Props): JSX.Element {
  const { scenario, cascade, picked, pointedAt, isRevealed, onPick } = props;
  const { trace } = cascade;
  const { network, setup } = trace;
  const positions = usePositions(trace, useLayout(network, scenario.layout)?.positions ?? null);
  const { value: probabilities } = useAnswer(
    (signal) => (isSparse(network) ? engine.probabilities(network, setup, signal) : null),
    [network, setup],
  );
  const hasLines = isThreshold(setup);
  const { value: live } = useAnswer(
    (signal) => (isRevealed && !hasLines ? teach("reveal", trace, {}, { signal }) : null),
    [network, setup, isRevealed],
  );
  const { value: thresholds } = useAnswer(
    (signal) => (isRevealed && hasLines ? teach("thresholds", trace, {}, { signal }) : null),
    [network, setup, isRevealed],
  );
  const appearance = useMemo(() => {
    const untried = (live ?? []).map(([tail, head]): ArcLook => ({ tail, head, role: "untried" }));
    const nodes = new Map(cascade.appearance.nodes);
    for (const node of picked) nodes.set(node, { ...nodes.get(node), role: "chosen" });
    const lines = thresholds ? new Map(thresholds) : cascade.appearance.lines;
    // An arc that was tried comes later, and so keeps its own look.
    return { ...cascade.appearance, nodes, lines, arcs: [...untried, ...cascade.appearance.arcs] };
  }, [cascade.appearance, picked, live, thresholds]);
  return (
    <>
      <div class="lesson-graph">
        {positions && (
          <GraphView
            network={network}
            positions={positions}
            appearance={appearance}
            probabilities={arcNumbersOf({ ...trace, probabilities })}
            setup={isRevealed ? undefined : setup}
            pointedAt={pointedAt}
            onNodeClick={onPick}
          />
        )}
      </div>
      {!isDrawnWhole(network) && (
        <p class="figure-number hint">
          This network is large: only targets and cascades are drawn.
        </p>
      )}
      <Legend
        entries={[
          ...("everyone" in setup.targets ? [] : (["target"] as const)),
          ...(setup.rounds ? (["chosen"] as const) : []),
          "seed",
          "reached",
          ...(hasLines
            ? (["fill", "line", "tipped", "short"] as const)
            : (["succeeded", "failed"] as const)),
          ...(!isRevealed ? (["removed"] as const) : hasLines ? [] : (["untried"] as const)),
        ]}
      />
    </>
  );
}
