import type { ComponentChildren, JSX } from "preact";
import { formatBeside, formatCount } from "../../design/format";
import { Icon } from "../../design/Icon";
import { errorsOf, type Margin, stoppingOf, type Weighed } from "../player/stopping";
import "./StopRule.css";

/** However near its floor an error is, it keeps this share of its bar until it gets there. */
const LEAST_SHOWN = 0.15;

/** An error as a bar that shrinks from its first size to its floor, by one length for each halving. */
function ErrorBar({ error, first }: { error: Margin; first: number }): JSX.Element {
  const { name, value, floor, isAtFloor } = error;
  const [scale, unit] = name === "relative" ? [100, "%"] : [1, ""];
  const rough = value > 1.1 * floor ? Number(value.toPrecision(2)) : value;
  const [now, least] = formatBeside([rough * scale, floor * scale], floor * scale).map(
    (amount) => amount + unit,
  );
  const left = Math.log(value / floor) / Math.log(Math.max(first, value) / floor);
  const share = isAtFloor ? 0 : LEAST_SHOWN + (1 - LEAST_SHOWN) * left;
  const [label, limit] = {
    relative: [`ε ${now}`, "floor"],
    additive: [`± ${now}`, "floor"],
    overshoot: [`by ${now}`, "at most"],
  }[name];
  return (
    <span class="stop-error" data-is-met={isAtFloor}>
      <b>{label}</b>
      <span class="stop-bar" style={{ "--share": share }} />
      <span>
        {limit} {least}
      </span>
    </span>
  );
}

function Condition(props: { isMet: boolean; children: ComponentChildren }): JSX.Element {
  const { isMet, children } = props;
  return (
    <li data-is-met={isMet}>
      <span class="stop-tick" role="img" aria-label={isMet ? "Met:" : "Not met:"}>
        {isMet && <Icon name="check" />}
      </span>
      {children}
    </li>
  );
}

interface Props {
  examination: Weighed;
  /** Adds the paper's names for the conditions. */
  hasRuleName?: boolean;
}

/** The two conditions, either of which ends the sampling. Nothing for a policy that looks once. */
export function StopRule({ examination, hasRuleName }: Props): JSX.Element | null {
  const { cost, rounds } = examination;
  const [stopping, round] = [stoppingOf(examination), rounds.at(-1)];
  if (!stopping || !round) return null;
  const { state, errors } = stopping;
  const firsts = errorsOf(rounds[0], cost);
  const floors =
    errors.length > 1 ? "both errors are at their floors" : "the error is at its floor";
  const prime = round.relative_error === null ? "" : "′";
  const named = (rule: string): string =>
    hasRuleName && round.additive_error !== null ? ` (${rule}${prime})` : "";
  return (
    <div class="stop-rule">
      <p>
        <strong>Sampling stops when</strong>
        <span class="hint">
          round {round.number}, θ = {formatCount(round.samples)}
        </span>
      </p>
      <ul>
        <Condition isMet={state === "clear"}>the band clears the cost{named("C1")}, or</Condition>
        <Condition isMet={errors.every(({ isAtFloor }) => isAtFloor)}>
          {errors[0].name === "overshoot" ? "it passes the cost by only a little" : floors}
          {named("C2")}
          {errors.map((error, place) => (
            <ErrorBar key={error.name} error={error} first={firsts[place].value} />
          ))}
        </Condition>
      </ul>
    </div>
  );
}
