import type { JSX } from "preact";
import type { Estimate, Round } from "../../../package/bindings/types";
import { formatNumber } from "../../design/format";
import "./Gauge.css";

interface Props {
  cost: number;
  /** Absent before the first round. */
  round?: Round;
  /** The round that sets the scale. */
  lastRound: Round;
}

/** Front and rear with their intervals, on one scale with the cost. */
export function Gauge({ cost, round, lastRound }: Props): JSX.Element {
  const widest = Math.max(cost * 2, lastRound.front.high * 1.2, 1);
  const at = (value: number): string => `${100 * Math.min(Math.max(value / widest, 0), 1)}%`;
  const midpoint = round?.rear ? (round.front.value + round.rear.value) / 2 : null;
  const row = (name: string, meaning: string, estimate?: Estimate | null): JSX.Element => (
    <div class={`gauge-row ${name.toLowerCase()}`}>
      <p>
        <strong>{name}</strong> <span class="hint">{meaning}</span>
        <b data-testid={name.toLowerCase()}>{estimate ? formatNumber(estimate.value) : "?"}</b>
      </p>
      <div class="gauge-track" style={{ "--cost": at(cost) }}>
        {estimate && (
          <>
            <span
              class="interval"
              role="img"
              aria-label={`between ${formatNumber(estimate.low)} and ${formatNumber(estimate.high)}`}
              style={{ left: at(estimate.low), right: `calc(100% - ${at(estimate.high)})` }}
            />
            <span class="marker" style={{ left: at(estimate.value) }} />
          </>
        )}
      </div>
    </div>
  );
  return (
    <div class="gauge">
      {row("Front", "people it would add now", round?.front)}
      {lastRound.rear && (
        <>
          {row("Rear", "if the other targets were paid too", round?.rear)}
          <div class="gauge-row midpoint">
            <p>
              <strong>Midpoint</strong> <span class="hint">pay if it reaches the cost</span>
              <b>{midpoint === null ? "?" : formatNumber(midpoint)}</b>
            </p>
            <div class="gauge-track" style={{ "--cost": at(cost) }}>
              {midpoint !== null && <span class="marker" style={{ left: at(midpoint) }} />}
            </div>
          </div>
        </>
      )}
      <p class="gauge-scale hint">
        0<span style={{ left: `max(2.8rem, ${at(cost)})` }}>cost {formatNumber(cost)}</span>
      </p>
    </div>
  );
}
