import type { ComponentChildren, JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { NodeId, Plan, Planned, Target, TargetState } from "../../../package/bindings/types";
import { formatList, formatName, formatNumber } from "../../design/format";
import type { OpenScenario } from "../../state/scenario";
import { CampaignGraph } from "./CampaignGraph";
import { Forecast } from "./Forecast";
import { Ranking } from "./Ranking";
import { usePlan } from "./usePlan";

const costOf = (plan: Planned[]): string =>
  formatNumber(plan.reduce((sum, { cost }) => sum + cost, 0));

function whyNobody({ ranking }: Plan, { setup }: OpenScenario): string {
  if (ranking.length === 0) return "There are no targets yet. Choose them in the set-up.";
  if (ranking.some(({ break_even, cost }) => break_even > cost && cost > (setup.budget ?? cost)))
    return "The budget covers nobody who would repay the fee.";
  const isPriced = setup.value !== undefined || setup.worth?.length;
  return `No target is expected to repay the fee.${isPriced ? "" : " If your fees are in money, say what a person is worth."}`;
}

function Whom({ outlook, scenario }: { outlook: Plan; scenario: OpenScenario }): JSX.Element {
  const { now, later } = outlook;
  const names = (plan: Planned[], most: number): string =>
    formatList(
      plan.map(({ node }) => formatName(scenario.network.labels[node])),
      most,
    );
  return (
    <>
      <h2 data-testid="plan">{now.length > 0 ? `Pay ${names(now, 5)} now` : "Pay nobody"}</h2>
      <p>
        {now.length === 0 ? whyNobody(outlook, scenario) : `That costs ${costOf(now)}.`}
        {later.length > 0 &&
          ` Then see who joins. Likely later: ${names(later, 8)}, for ${costOf(later)}.`}
      </p>
    </>
  );
}

interface Props {
  scenario: OpenScenario;
  targets: Target[];
  isPaused: boolean;
  /** What can be done with the plan. */
  children: ComponentChildren;
}

/** Whom to pay and what that will earn, before anything is spent. */
export function PlanView({ scenario, targets, isPaused, children }: Props): JSX.Element {
  const { findings, status } = usePlan(scenario, isPaused);
  const outlook = findings?.plan;
  const [pointedAt, pointAt] = useState<NodeId | null>(null);
  const standing = useMemo(
    () => ({
      targets: targets.map((target): [Target, TargetState] => [target, "open"]),
      active: [],
      seeds: [],
    }),
    [targets],
  );
  const nodesOf = (plan: Planned[] = []): NodeId[] => plan.map(({ node }) => node);
  const plan = { now: nodesOf(outlook?.now), later: nodesOf(outlook?.later) };
  const steadyPlan = useMemo(() => plan, [JSON.stringify(plan)]);
  return (
    <>
      <div class="plan">
        <section class="card panel stack" aria-label="The plan">
          <div class="stack" aria-live="polite">
            {outlook && <Whom outlook={outlook} scenario={scenario} />}
          </div>
          {outlook?.forecast && outlook.sensitivity && outlook.now.length > 0 && (
            <Forecast prospects={outlook.forecast} sensitivity={outlook.sensitivity} />
          )}
          {status}
          {children}
        </section>
        <CampaignGraph
          scenario={scenario}
          status={standing}
          plan={steadyPlan}
          pointedAt={pointedAt}
        />
      </div>
      {findings && targets.length > 0 && (
        <Ranking
          title={scenario.title}
          network={scenario.network}
          findings={findings}
          onPoint={pointAt}
        />
      )}
    </>
  );
}
