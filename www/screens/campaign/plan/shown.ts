// What the screen and the brief both make of a plan.

import { useMemo } from "preact/hooks";
import type { Overview, Target, TargetState } from "../../../../package/bindings/types";
import { nodesIn } from "../../../design/collections";
import type { OpenScenario } from "../../../state/scenario";
import { type Counting, countingOf } from "../amounts";
import type { PictureProps } from "../CampaignGraph";
import type { Planning } from "./usePlan";

export interface PlanProps {
  scenario: OpenScenario;
  /** Null until the targets are known. */
  overview: Overview | null;
  planning: Planning;
}

export function useShownPlan({ scenario, overview, planning }: PlanProps): {
  counting: Counting;
  picture: PictureProps;
} {
  const [counting, status] = useMemo(() => {
    const { targets = [], counts_people: countsPeople = false } = overview ?? {};
    const open = targets.map((target): [Target, TargetState] => [target, "open"]);
    return [
      countingOf(scenario.setup, targets, countsPeople),
      { targets: open, active: [], seeds: [] },
    ];
  }, [overview]);
  const { now = [], later = [] } = planning.findings?.plan ?? {};
  const plan = { now: nodesIn(now), later: nodesIn(later) };
  return { counting, picture: { scenario, status, plan } };
}
