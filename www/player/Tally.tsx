import type { JSX } from "preact";
import { formatCount, formatNumber } from "../design/format";
import { stepAt, type Trace } from "./trace";
import "./Tally.css";

/** Reached − cost = profit, so far. */
export function Tally({ trace, cursor }: { trace: Trace; cursor: number }): JSX.Element {
  const { reached = 0, cost = 0, profit = 0 } = stepAt(trace, cursor) ?? {};
  return (
    <p class="tally">
      <span>
        <b data-testid="reached">{formatCount(reached)}</b> reached
      </span>
      <b>−</b>
      <span>
        <b>{formatNumber(cost)}</b> paid
      </span>
      <b>=</b>
      <span class={profit < 0 ? "loss" : "gain"}>
        <b data-testid="profit">{formatNumber(profit)}</b> profit
      </span>
    </p>
  );
}
