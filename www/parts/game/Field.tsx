import type { JSX } from "preact";
import type { NodeId } from "../../../package/bindings/types";
import type { OpenScenario } from "../../state/scenario";
import { useAnswer } from "../../state/useAnswer";
import { engine } from "../../workers/engine";
import { GraphView } from "../graph/GraphView";
import { Legend } from "../graph/Legend";
import { useLayout } from "../graph/layout/useLayout";
import { isSparse } from "../graph/picture/drawing";
import { isDrawnWhole } from "../graph/structure";
import type { Cascade } from "../lesson/useCascade";
import { usePositions } from "../player/RunGraph";

interface Props {
  scenario: OpenScenario;
  cascade: Cascade;
  onPick: (node: NodeId) => void;
}

/** The network that the game is played on, at any size. */
export function Field({ scenario, cascade: { trace, appearance }, onPick }: Props): JSX.Element {
  const { network, setup, layout } = scenario;
  const positions = usePositions(trace, useLayout(network, layout)?.positions ?? null);
  const { value: probabilities } = useAnswer(
    (signal) => (isSparse(network) ? engine.probabilities(network, setup, signal) : null),
    [network, setup],
  );
  return (
    <>
      <div class="lesson-graph">
        {positions && (
          <GraphView
            network={network}
            positions={positions}
            appearance={appearance}
            probabilities={probabilities}
            onNodeClick={onPick}
          />
        )}
      </div>
      {!isDrawnWhole(network) && (
        <p class="figure-number hint">
          This network is large: only targets and cascades are drawn.
        </p>
      )}
      <Legend entries={["target", "seed", "reached", "succeeded", "failed", "removed"]} />
    </>
  );
}
