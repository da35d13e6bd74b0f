import type { JSX } from "preact";
import type { Earnings } from "../../../package/bindings/types";
import { formatBalance, formatCount, isInMoney } from "../../design/format";
import { accountsAt, isFree, type RunAt, seedsAt, stepAt } from "./trace";
import "./Totals.css";

/** Reached − cost = profit, so far. Where nobody has a fee, the seeds and whom they have reached. */
export function Totals({ trace, cursor }: RunAt): JSX.Element {
  const { reached = 0, cost = 0, profit = 0 } = stepAt(trace, cursor) ?? {};
  const revenue = isInMoney(trace.setup) ? profit + cost : undefined;
  if (!isFree(trace))
    return <Balance reached={reached} cost={cost} profit={profit} revenue={revenue} />;
  const worth = revenue === undefined ? undefined : accountsAt(trace, cursor).revenue;
  return <Reach picked={seedsAt(trace, cursor).length} reached={reached} worth={worth} />;
}

export function Reach(props: { picked: number; reached: number; worth?: string }): JSX.Element {
  return (
    <p class="totals">
      <span>
        <b>{formatCount(props.picked)}</b> picked
      </span>
      <b>→</b>
      <span class="gain">
        <b data-testid="reached">{formatCount(props.reached)}</b> reached
        {props.worth && `, worth ${props.worth}`}
      </span>
    </p>
  );
}

interface BalanceProps extends Partial<Earnings> {
  /** What those reached are worth, where that is in money. */
  revenue?: number;
}

export function Balance({ reached = 0, cost = 0, profit = 0, revenue }: BalanceProps): JSX.Element {
  const [earned, paid, left] = formatBalance(revenue ?? reached, cost);
  return (
    <p class="totals">
      <span>
        <b data-testid="reached">{earned}</b>
        {revenue !== undefined && ` from ${formatCount(reached)}`} reached
      </span>
      <b>−</b>
      <span>
        <b>{paid}</b> cost
      </span>
      <b>=</b>
      <span class={profit < 0 ? "loss" : "gain"}>
        <b data-testid="profit">{left}</b> profit
      </span>
    </p>
  );
}
