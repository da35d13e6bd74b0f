import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { NodeId, Plan } from "../../../../package/bindings/types";
import { Button } from "../../../design/Button";
import { Fold } from "../../../design/blocks";
import { nodesIn } from "../../../design/collections";
import { formatCount, formatName, shortenAmong } from "../../../design/format";
import { changeSetup, type OpenScenario } from "../../../state/scenario";
import type { Counting } from "../amounts";
import { CampaignGraph } from "../CampaignGraph";
import type { Question } from "../questions/terms";
import { Budget, MostConnected } from "./Alternatives";
import { Endings, Forecast } from "./Forecast";
import { Ranking } from "./Ranking";
import { type PlanProps, useShownPlan } from "./shown";
import { headlineOf, MOST_NAMED, outlayOf } from "./wording";
import "./Plan.css";

/** The table of targets has the rest. */
const MOST_LISTED = 12;
const MOST_LETTERS = 40;

interface WhomProps {
  plan: Plan;
  scenario: OpenScenario;
  counting: Counting;
  onPoint: (node: NodeId | null) => void;
}

function Whom({ plan, scenario, counting, onPoint }: WhomProps): JSX.Element {
  const { now, later, ranking } = plan;
  const all = nodesIn([...now, ...later]);
  const closeCalls = new Set(ranking.filter((row) => row.is_close_call).map(({ node }) => node));
  const isSaid = all.length === now.length && all.length <= MOST_NAMED;
  const listed =
    isSaid && !all.some((node) => closeCalls.has(node)) ? [] : all.slice(0, MOST_LISTED);
  const names = shortenAmong(
    listed.map((node) => scenario.network.labels[node]),
    MOST_LETTERS,
  );
  const outlay = outlayOf(plan, scenario, counting);
  return (
    <>
      <h2 data-testid="plan">{headlineOf(plan, scenario, counting)}</h2>
      {outlay && <p>{outlay}</p>}
      {listed.length > 0 && (
        <ol class="plan-names" aria-label="The plan, in order">
          {listed.map((node, place) => (
            <li
              key={node}
              data-later={place >= now.length}
              onPointerEnter={() => onPoint(node)}
              onPointerLeave={() => onPoint(null)}
            >
              {formatName(names[place], Infinity)}
              {place >= now.length && <span class="visually-hidden">, likely later</span>}
              {closeCalls.has(node) && <span class="close-call"> close call</span>}
            </li>
          ))}
          {all.length > MOST_LISTED && (
            <li class="hint">and {formatCount(all.length - MOST_LISTED)} more, in the table</li>
          )}
        </ol>
      )}
    </>
  );
}

interface Props extends PlanProps {
  /** What must be said before there can be a plan. */
  question: Question | null;
  /** What can be done with the plan. */
  children: ComponentChildren;
}

/** Whom to pay and what that will earn, before anything is spent. */
export function PlanView(props: Props): JSX.Element {
  const { scenario, planning, question, children } = props;
  const { findings, status } = planning;
  const { counting, picture } = useShownPlan(props);
  const [pointedAt, pointAt] = useState<NodeId | null>(null);
  const plan = findings?.plan;
  const remedy = question?.remedy;
  const paysAnyone = plan !== undefined && plan.now.length > 0;
  const outlook = paysAnyone &&
    plan.forecast && { forecast: plan.forecast, setup: scenario.setup, counting };
  return (
    <>
      <div class="plan" data-asking={question !== null}>
        <section class="card panel stack" aria-label="The plan">
          <div class="stack" aria-live="polite">
            {question && (
              <>
                <h2 data-testid="question">{question.ask}</h2>
                <p>{question.why}</p>
              </>
            )}
            {plan && <Whom plan={plan} scenario={scenario} counting={counting} onPoint={pointAt} />}
          </div>
          {remedy && (
            <div class="row">
              <Button kind="primary" onClick={() => changeSetup(remedy.change)}>
                {remedy.label}
              </Button>
            </div>
          )}
          {!question && children}
          {outlook && <Forecast {...outlook} />}
          {!question && status}
          {outlook && (
            <Fold summary="The mean, and how single campaigns end">
              <Endings {...outlook} />
            </Fold>
          )}
        </section>
        <CampaignGraph {...picture} pointedAt={pointedAt} />
        {paysAnyone && (
          <section class="card panel stack" aria-label="Against the most connected">
            <MostConnected plan={plan} scenario={scenario} counting={counting} />
          </section>
        )}
        {plan?.budgets && (
          <section class="card panel stack" aria-label="Other limits">
            <Budget curve={plan.budgets} scenario={scenario} counting={counting} />
          </section>
        )}
      </div>
      {findings && findings.plan.ranking.length > 0 && (
        <Ranking scenario={scenario} findings={findings} counting={counting} onPoint={pointAt} />
      )}
    </>
  );
}
