import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { Plan, Planned } from "../../../../package/bindings/types";
import { Button } from "../../../design/Button";
import { nodesIn } from "../../../design/collections";
import { formatAmount, isolate } from "../../../design/format";
import { type Palette, paletteOf } from "../../../design/palette";
import { Legend, legendFor } from "../../../parts/graph/Legend";
import { Snapshot } from "../../../parts/graph/Snapshot";
import { navigate } from "../../../state/address";
import type { OpenScenario } from "../../../state/scenario";
import { type Counting, formatReach } from "../amounts";
import { type PictureProps, usePicture } from "../CampaignGraph";
import { namesOf } from "../names";
import { Budget, MostConnected } from "./Alternatives";
import { assumptionsOf } from "./assumptions";
import { Forecast } from "./Forecast";
import { type PlanProps, useShownPlan } from "./shown";
import { headlineOf, meanInWords, outlayOf } from "./wording";
import "./Brief.css";

const PICTURE = { width: 480, height: 400 };
/** So that the brief keeps to two pages. */
const MOST = { rows: 10, lettersNow: 650, lettersLater: 150 };

function Picture({ colours, ...props }: PictureProps & { colours: Palette }): JSX.Element {
  const { appearance, positions } = usePicture(props);
  const { network } = props.scenario;
  return (
    <figure class="brief-picture">
      {positions && (
        <Snapshot
          {...{ network, positions, appearance }}
          probabilities={null}
          palette={colours}
          size={PICTURE}
        />
      )}
      <Legend entries={legendFor(appearance)} colours={colours} />
    </figure>
  );
}

interface PartProps {
  plan: Plan;
  scenario: OpenScenario;
  counting: Counting;
}

function Payments({ plan, scenario, counting }: PartProps): JSX.Element {
  const { network } = scenario;
  const all = [...plan.now, ...plan.later];
  const isClose = (node: number): boolean =>
    plan.ranking.some((row) => row.node === node && row.is_close_call);
  return (
    <div class="stack data-table">
      <table aria-label="The plan, in order">
        <thead>
          <tr>
            <th scope="col">Who</th>
            <th scope="col">When</th>
            <th scope="col">People added</th>
            {!counting.isFree && <th scope="col">Fee, in {counting.unit}</th>}
          </tr>
        </thead>
        <tbody>
          {all.slice(0, MOST.rows).map(({ node, people, cost }, place) => (
            <tr key={node}>
              <td>
                {isolate(network.labels[node])}{" "}
                {isClose(node) && <span class="close-call">close call</span>}
              </td>
              <td>{place < plan.now.length ? "Now" : "Later"}</td>
              <td>{formatReach(people)}</td>
              {!counting.isFree && <td>{formatAmount(cost)}</td>}
            </tr>
          ))}
        </tbody>
      </table>
      <p class="hint">
        Each adds that many on average, beyond those above them.
        {plan.later.length > 0 && " The later names will change with the reports."}
      </p>
    </div>
  );
}

/** Those for whom the table has no row, as far as their names have room. */
function Rest({ plan, scenario: { network } }: PartProps): JSX.Element {
  const list = (when: string, planned: Planned[], room: number): string => {
    const nodes = nodesIn(planned);
    if (nodes.length === 0) return "";
    const letters = nodes.reduce((sum, node) => sum + network.labels[node].length + 2, 0);
    const most = Math.max(2, Math.floor((nodes.length * room) / letters));
    return `Also ${when}: ${namesOf(network, nodes, most)}. `;
  };
  const rowsLeft = Math.max(0, MOST.rows - plan.now.length);
  const now = list("now", plan.now.slice(MOST.rows), MOST.lettersNow);
  const later = list("later", plan.later.slice(rowsLeft), MOST.lettersLater);
  return <p class="hint brief-rest">{now + later || null}</p>;
}

/** The plan on one or two sheets of paper, for whoever must approve it. */
export function Brief(props: PlanProps): JSX.Element {
  const { scenario, overview, planning } = props;
  const { counting, picture } = useShownPlan(props);
  const colours = useMemo(() => paletteOf("light"), []);
  useEffect(() => {
    scrollTo(0, 0);
    // On paper, the rest of the page is left out.
    const { classList } = document.documentElement;
    classList.add("shows-brief");
    return () => classList.remove("shows-brief");
  }, []);
  const plan = planning.findings?.plan;
  const paysAnyone = plan !== undefined && plan.now.length > 0;
  const shown = { scenario, counting };
  return (
    <div class="brief-desk">
      <div class="row brief-tools">
        <Button icon="back" onClick={() => navigate("campaign")}>
          Back to the plan
        </Button>
        <Button kind="primary" disabled={planning.status !== null} onClick={() => print()}>
          Print, or save as PDF
        </Button>
        {planning.status}
      </div>
      {plan && overview && (
        <article class="brief" data-theme="light" aria-label="The brief">
          <header class="stack">
            <p class="eyebrow">
              Campaign brief · {new Date().toLocaleDateString("en-GB", { dateStyle: "long" })}
            </p>
            <h1>{headlineOf(plan, scenario, counting)}</h1>
            <p>
              A plan for {isolate(scenario.title)}. {outlayOf(plan, scenario, counting)}
            </p>
          </header>
          <section class="brief-pair" aria-label="Whom">
            {paysAnyone && <Payments plan={plan} {...shown} />}
            <Picture {...picture} colours={colours} />
            <Rest plan={plan} {...shown} />
          </section>
          {paysAnyone && plan.forecast && (
            <section class="stack">
              <h2>What to expect</h2>
              <Forecast
                forecast={plan.forecast}
                setup={scenario.setup}
                counting={counting}
                colours={colours}
              />
              <p class="hint">{meanInWords(plan.forecast, counting)}</p>
            </section>
          )}
          {paysAnyone && (
            <section class="stack">
              <MostConnected plan={plan} {...shown} />
            </section>
          )}
          {plan.budgets && (
            <section class="stack">
              <Budget curve={plan.budgets} {...shown} colours={colours} />
            </section>
          )}
          <section class="stack">
            <h2>What this assumes</h2>
            <dl class="brief-assumptions">
              {assumptionsOf(scenario, overview, plan, counting).map(([name, text]) => (
                <div key={name}>
                  <dt>{name}</dt>
                  <dd>{text}</dd>
                </div>
              ))}
            </dl>
          </section>
        </article>
      )}
    </div>
  );
}
