// What else could be done: paying the most connected, or spending another sum.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { BudgetCurve, Plan } from "../../../../package/bindings/types";
import { Button } from "../../../design/Button";
import { nodesIn } from "../../../design/collections";
import type { Palette } from "../../../design/palette";
import { Chart } from "../../../parts/chart/Chart";
import { navigate } from "../../../state/address";
import { choose } from "../../../state/comparing";
import { changeSetup, type OpenScenario } from "../../../state/scenario";
import type { Counting } from "../amounts";
import { namesOf } from "../names";
import { budgetChart } from "./charts";
import { enoughInWords, leadInWords } from "./wording";

interface Props {
  scenario: OpenScenario;
  counting: Counting;
}

export function MostConnected({ plan, scenario, counting }: Props & { plan: Plan }): JSX.Element {
  const { forecast, contrasts } = plan;
  const [lead, evidence] = forecast ? leadInWords(plan, forecast, counting) : [];
  const { network } = scenario;
  const tellers = useMemo(() => new Set(network.tails), [network]);
  const connected = nodesIn(plan.most_connected).filter((node) => tellers.has(node));
  const planned = new Set(nodesIn([...plan.now, ...plan.later]));
  const isAnyLeftOut = connected.some((node) => !planned.has(node));
  const holdsAll = connected.length > 0 && !isAnyLeftOut;
  return (
    <>
      <h2>{isAnyLeftOut ? "Why not the most connected?" : "And the most connected?"}</h2>
      {lead && (
        <p data-testid="lead">
          <strong>{lead}</strong> {evidence}
        </p>
      )}
      {contrasts.length > 0 && (
        <ul class="plan-contrasts" aria-label="Where they differ">
          {contrasts.map(({ node, reason, is_planned: isPlanned }) => (
            <li key={node} data-planned={isPlanned}>
              {reason}
            </li>
          ))}
        </ul>
      )}
      <p class="hint">
        {connected.length === 0
          ? "Going by ties, you would take nobody who has anyone to tell."
          : `By their number of ties, you would take ${namesOf(network, connected, 10)}.`}
        {holdsAll && " The plan holds them too."}
        {holdsAll && plan.later.length > 0 && " It can still skip whom the word reaches first."}
      </p>
    </>
  );
}

export function Budget(props: Props & { curve: BudgetCurve; colours?: Palette }): JSX.Element {
  const { curve, scenario, counting, colours } = props;
  const [verdict, evidence] = enoughInWords(curve, counting);
  const openSweep = (): void => {
    choose({ over: "budget", values: undefined, policies: "planner,firstplan" });
    changeSetup({ strength: scenario.setup.strength });
    navigate("compare/sweep");
  };
  const chart = useMemo(
    () => budgetChart(curve, scenario.setup, counting),
    [JSON.stringify(curve)],
  );
  return (
    <>
      <h2>{curve.limits_people ? "How many are enough?" : "What budget is enough?"}</h2>
      <p data-testid="enough">
        <strong>{verdict}</strong> {evidence}
      </p>
      <Chart spec={chart} height={11} colours={colours} />
      {scenario.setup.rounds !== 1 && !curve.limits_people && (
        <>
          <p class="hint">
            Each point is a whole plan paid at once. A campaign in rounds that takes off can put
            more to use.
          </p>
          <div class="row">
            <Button onClick={openSweep}>Compare budgets in rounds</Button>
          </div>
        </>
      )}
    </>
  );
}
