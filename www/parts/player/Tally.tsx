import type { JSX } from "preact";
import type { Earnings } from "../../../package/bindings/types";
import { formatBalance, formatCount, isInMoney } from "../../design/format";
import { accountsAt, isFree, seedsAt, stepAt, type Trace } from "./trace";
import "./Tally.css";

/** Reached − cost = profit, so far. Where nobody has a fee, the seeds and whom they have reached. */
export function Tally({ trace, cursor }: { trace: Trace; cursor: number }): JSX.Element {
  const { reached = 0, cost = 0, profit = 0 } = stepAt(trace, cursor) ?? {};
  const revenue = isInMoney(trace.setup) ? profit + cost : undefined;
  if (isFree(trace)) {
    const seeds = seedsAt(trace, cursor).length;
    return (
      <p class="tally">
        <span>
          <b>{formatCount(seeds)}</b> picked
        </span>
        <b>→</b>
        <span class="gain">
          <b data-testid="reached">{formatCount(reached)}</b> reached
          {revenue !== undefined && `, worth ${accountsAt(trace, cursor).revenue}`}
        </span>
      </p>
    );
  }
  return <Balance reached={reached} cost={cost} profit={profit} revenue={revenue} />;
}

interface BalanceProps extends Partial<Earnings> {
  /** What those reached are worth, where that is in money. */
  revenue?: number;
}

export function Balance({ reached = 0, cost = 0, profit = 0, revenue }: BalanceProps): JSX.Element {
  const [earned, paid, left] = formatBalance(revenue ?? reached, cost);
  return (
    <p class="tally">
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
