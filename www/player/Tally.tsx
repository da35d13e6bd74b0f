import type { JSX } from "preact";
import { formatAtSize, formatCount } from "../design/format";
import { stepAt, type Trace } from "./trace";
import "./Tally.css";

/** Reached − cost = profit, so far. */
export function Tally({ trace, cursor }: { trace: Trace; cursor: number }): JSX.Element {
  const { reached = 0, cost = 0, profit = 0 } = stepAt(trace, cursor) ?? {};
  const size = Math.max(reached, cost);
  return (
    <p class="tally">
      <span>
        <b data-testid="reached">{formatCount(reached)}</b> reached
      </span>
      <b>−</b>
      <span>
        <b>{formatAtSize(cost, size)}</b> paid
      </span>
      <b>=</b>
      <span class={profit < 0 ? "loss" : "gain"}>
        <b data-testid="profit">{formatAtSize(profit, size)}</b> profit
      </span>
    </p>
  );
}
