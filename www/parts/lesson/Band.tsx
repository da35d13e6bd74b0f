import type { JSX } from "preact";
import type { Estimate } from "../../../package/bindings/types";
import { formatNumber } from "../../design/format";
import "./Band.css";

export interface Candidate {
  name: string;
  /** As estimated. */
  spread: number;
  cost: number;
}

interface Props {
  candidate: Candidate;
  estimate: Estimate;
  /** Null while the cost is inside the band. */
  select: boolean | null;
}

/** An estimate's interval on a scale that has the cost in its middle. */
export function Band({ candidate: { name, cost }, estimate, select }: Props): JSX.Element {
  const at = (value: number): string => `${Math.min((50 * value) / cost, 100)}%`;
  const [low, value, high] = [estimate.low, estimate.value, estimate.high].map(formatNumber);
  return (
    <section class="band" data-select={String(select)}>
      <h2>{name}</h2>
      <strong>{select === null ? "Can’t tell" : select ? "Pay" : "Turn down"}</strong>
      <p>
        reaches about {value} people: {low} to {high}
      </p>
      <div class="band-track">
        <span
          class="band-range"
          style={{ left: at(estimate.low), right: `calc(100% - ${at(estimate.high)})` }}
        />
        <span class="band-value" style={{ left: at(estimate.value) }} />
      </div>
      <p class="band-scale">
        <span>0</span>
        <strong>cost {formatNumber(cost)}</strong>
        <span>{formatNumber(2 * cost)}</span>
      </p>
    </section>
  );
}
