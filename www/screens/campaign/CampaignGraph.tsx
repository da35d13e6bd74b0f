import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { CampaignStatus, NodeId, TargetState } from "../../../package/bindings/types";
import type { Appearance, NodeLook, NodeRole } from "../../parts/graph/appearance";
import { GraphView } from "../../parts/graph/GraphView";
import { Legend, legendFor } from "../../parts/graph/Legend";
import { cascadeLayout } from "../../parts/graph/layout/cascades";
import { useLayout } from "../../parts/graph/layout/useLayout";
import { isDrawnWhole } from "../../parts/graph/structure";
import type { OpenScenario, Positions } from "../../state/scenario";

const ROLES: Record<TargetState, NodeRole> = {
  open: "target",
  paid: "seed",
  declined: "dropped",
  passed: "dropped",
  reached: "reached",
};

export interface PictureProps {
  scenario: OpenScenario;
  status: Pick<CampaignStatus, "targets" | "active" | "seeds">;
  picked?: NodeId[];
  /** Whom the planner would pay now, and whom perhaps later. */
  plan?: { now: NodeId[]; later: NodeId[] };
  /** A target that is pointed at from outside the picture, and so shows its audience. */
  pointedAt?: NodeId | null;
  onNodeClick?: (node: NodeId) => void;
}

function appearanceOf({ scenario, status, picked = [], plan }: PictureProps): Appearance {
  const { network, setup } = scenario;
  const nodes = new Map<NodeId, NodeLook>();
  const costs = new Map(status.targets.map(([{ node, cost }]) => [node, cost || undefined]));
  // Where everyone is a target, marking them all would say nothing.
  const isEveryone = costs.size + (setup.active?.length ?? 0) >= network.labels.length;
  const isAlike = isEveryone && new Set(costs.values()).size === 1;
  const cast = (role: NodeRole, members: NodeId[] = []): void => {
    for (const node of members)
      nodes.set(node, { role, cost: isAlike ? undefined : costs.get(node) });
  };
  for (const [{ node }, state] of status.targets)
    if (!isAlike || state !== "open") cast(ROLES[state], [node]);
  cast("planned", plan?.later);
  cast("chosen", plan?.now);
  cast("reached", [...picked, ...status.active]);
  if (isDrawnWhole(network)) cast("aboard", setup.active);
  for (const { node, cost } of status.seeds)
    nodes.set(node, { role: "seed", cost: cost || undefined });
  // Reports say who was activated, not by whom, so no arc is marked.
  return { nodes, arcs: [] };
}

/** How each person looks, and where they are. The positions are null until there is a layout. */
export function usePicture(props: PictureProps): {
  appearance: Appearance;
  positions: Positions | null;
} {
  const { scenario, status, picked, plan } = props;
  const { network } = scenario;
  const appearance = useMemo(
    () => appearanceOf(props),
    [scenario, status, picked, JSON.stringify(plan)],
  );
  const layout = useLayout(network, scenario.layout)?.positions ?? null;
  const partial = useMemo(
    () => (isDrawnWhole(network) ? null : cascadeLayout(appearance, network.labels.length)),
    [appearance],
  );
  return { appearance, positions: partial ?? layout };
}

export function CampaignGraph(props: PictureProps): JSX.Element {
  const { scenario, pointedAt, onNodeClick } = props;
  const { network } = scenario;
  const { appearance, positions } = usePicture(props);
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
      {!isDrawnWhole(network) && (
        <p class="hint">
          This network is too large to draw whole: only targets and activated people are shown.
        </p>
      )}
      <Legend entries={legendFor(appearance)} />
    </section>
  );
}
