import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { CampaignStatus, NodeId, TargetState } from "../../../package/bindings/types";
import type { Appearance, NodeLook, NodeRole } from "../../parts/graph/appearance";
import { GraphView } from "../../parts/graph/GraphView";
import { Legend, legendFor } from "../../parts/graph/Legend";
import { cascadeLayout } from "../../parts/graph/layout/cascades";
import { useLayout } from "../../parts/graph/layout/useLayout";
import { isDrawnWhole } from "../../parts/graph/structure";
import type { OpenScenario } from "../../state/scenario";

const ROLES: Record<TargetState, NodeRole> = {
  open: "target",
  paid: "seed",
  declined: "dropped",
  passed: "dropped",
  reached: "reached",
};

interface Props {
  scenario: OpenScenario;
  status: Pick<CampaignStatus, "targets" | "active" | "seeds">;
  picked?: NodeId[];
  focus?: NodeId;
  /** Whom the planner would pay now, and whom perhaps later. */
  plan?: { now: NodeId[]; later: NodeId[] };
  /** A target that is pointed at from outside the picture, and so shows its audience. */
  pointedAt?: NodeId | null;
  onNodeClick?: (node: NodeId) => void;
}

function appearanceOf({ scenario, status, picked = [], focus, plan }: Props): Appearance {
  const nodes = new Map<NodeId, NodeLook>();
  for (const [{ node, cost }, state] of status.targets)
    nodes.set(node, { role: ROLES[state], cost });
  const cast = (role: NodeRole, members: NodeId[] = []): void => {
    for (const node of members) nodes.set(node, { role, cost: nodes.get(node)?.cost });
  };
  cast("planned", plan?.later);
  cast("chosen", plan?.now);
  cast("reached", [...picked, ...status.active]);
  if (isDrawnWhole(scenario.network)) cast("aboard", scenario.setup.active);
  for (const { node, cost } of status.seeds) nodes.set(node, { role: "seed", cost });
  // Reports say who was activated, not by whom, so no arc is marked.
  return { nodes, arcs: [], focus };
}

export function CampaignGraph(props: Props): JSX.Element {
  const { scenario, status, picked, focus, plan, pointedAt, onNodeClick } = props;
  const { network } = scenario;
  const appearance = useMemo(
    () => appearanceOf(props),
    [scenario, status, picked, focus, JSON.stringify(plan)],
  );
  const layout = useLayout(network, scenario.layout)?.positions;
  const partial = useMemo(
    () => (isDrawnWhole(network) ? null : cascadeLayout(appearance, network.labels.length)),
    [appearance],
  );
  const positions = partial ?? layout;
  return (
    <section class="card campaign-graph" aria-label="The network">
      <div class="campaign-graph">
        {positions && (
          <GraphView
            network={network}
            positions={positions}
            appearance={appearance}
            onNodeClick={onNodeClick}
            probabilities={null}
            setup={scenario.setup}
            pointedAt={pointedAt}
          />
        )}
      </div>
      {partial && (
        <p class="hint">
          This network is too large to draw whole: only targets and activated people are shown.
        </p>
      )}
      <Legend entries={legendFor(appearance)} />
    </section>
  );
}
