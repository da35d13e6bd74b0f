import type { JSX } from "preact";
import { formatAmount, formatNumber, plural } from "../../design/format";
import { Swatch } from "../graph/Legend";
import { nameIn, whyNoMore } from "../player/narration";
import { isFree, type Plan, type RunAt } from "../player/trace";
import "./CostScale.css";
import "./Gauge.css";
import "./PlanView.css";

const MOST_ROWS = 8;
/** Under the drawing of a belief there is less room. */
const MOST_ROWS_BESIDE_A_BELIEF = 4;

/** Each planned target, with what it adds to those above it set against its cost. */
export function PlanView(props: RunAt & { plan: Plan }): JSX.Element {
  const { trace, cursor, plan } = props;
  const planned = [...plan.now, ...plan.later];
  const rows = planned.slice(0, plan.belief ? MOST_ROWS_BESIDE_A_BELIEF : MOST_ROWS);
  const widest = 1.05 * Math.max(...rows.map(({ adds, cost }) => Math.max(adds.value, cost)));
  return (
    <>
      <ol class="planned-targets" aria-label="The plan" data-is-free={isFree(trace)}>
        {rows.map(({ node, cost, adds }, place) => (
          <li key={node} style={{ "--cost": `${(100 * cost) / widest}%` }}>
            <p class="gauge-key">
              <Swatch entry={place < plan.now.length ? "chosen" : "planned"} />
              <strong>{nameIn(trace, node)}</strong>
              <span class="hint">
                {place < plan.now.length ? "now" : "later"}
                {!isFree(trace) && `, ${formatAmount(cost)}`}
              </span>
              <b>adds {formatNumber(adds.value)}</b>
            </p>
            <div class="gauge-track">
              <span class="gauge-bar" style={{ width: `${(100 * adds.value) / widest}%` }} />
            </div>
          </li>
        ))}
      </ol>
      <p class="hint">
        {planned.length === 0
          ? `${whyNoMore(trace, cursor)}.`
          : `Each bar is what a target adds to those above it${isFree(trace) ? "" : ", and each line is its cost"}.`}
        {planned.length > rows.length &&
          ` The plan holds ${plural(planned.length - rows.length, "more target")}.`}
      </p>
    </>
  );
}
