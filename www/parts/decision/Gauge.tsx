import type { JSX } from "preact";
import type { Estimate, Round, Tallies } from "../../../package/bindings/types";
import { formatCount, formatNumber } from "../../design/format";
import type { Examination } from "../player/trace";
import "./Gauge.css";

interface Props {
  examination: Pick<Examination, "cost" | "rounds" | "allRounds">;
  /** The sets behind the latest round, which the bars are then made of. */
  tallies?: Tallies | null;
}

type Scale = (value: number) => string;

/** The last round sets the scale, so that it stays still. */
function scaleOf({ cost, allRounds }: Props["examination"]): Scale {
  const { value = 0, high = 0 } = allRounds.at(-1)?.front ?? {};
  const widest = Math.max(cost * 1.8, Math.min(high, 1.5 * value) * 1.1) || 1;
  return (value) => `${100 * Math.min(Math.max(value / widest, 0), 1)}%`;
}

const between = (at: Scale, low: number, high: number): { left: string; right: string } => ({
  left: at(low),
  right: `calc(100% - ${at(high)})`,
});

const isShort = (midpoint: number, cost: number): boolean => midpoint < cost - 1e-9;

const inWords = ({ low, high }: Estimate): string =>
  `between ${formatNumber(low)} and ${formatNumber(high)}`;

/** The ink of the audience, poured out: dark for the rear, and pale for the rest of the front. */
function Bars({ round, at }: { round: Round; at: Scale }): JSX.Element {
  return (
    <>
      <span class="gauge-bar pale" style={{ width: at(round.front.value) }} />
      <span
        class="gauge-bar"
        style={{ width: at(Math.min(round.front.value, round.rear?.value ?? Infinity)) }}
      />
    </>
  );
}

/** The midpoint, its band, and how far it is past the cost or short of it. */
function Midpoint({ round, cost, at }: { round: Round; cost: number; at: Scale }): JSX.Element {
  const estimate = round.midpoint ?? round.front;
  const { value, low, high } = estimate;
  return (
    <span class="gauge-midpoint" data-is-short={isShort(value, cost)}>
      {low < high && (
        <span
          class="gauge-band"
          role="img"
          aria-label={`Midpoint ${inWords(estimate)}`}
          style={between(at, low, high)}
        />
      )}
      <span class="gauge-gap" style={between(at, Math.min(value, cost), Math.max(value, cost))} />
      <span class="gauge-marker" style={{ left: at(value) }} />
    </span>
  );
}

function Zone({ examination: { cost, allRounds }, at }: Props & { at: Scale }): JSX.Element | null {
  const tolerance = allRounds.at(0)?.tolerance;
  return tolerance ? (
    <span class="gauge-zone" style={between(at, cost - tolerance, cost + tolerance)} />
  ) : null;
}

/** In a close call the diamond sits on the line, so the numbers say which side it is on. */
function CostLabel({ cost, round, at }: { cost: number; round?: Round; at: Scale }): JSX.Element {
  const midpoint = round?.rear ? round.midpoint?.value : undefined;
  return (
    <p class="gauge-cost">
      <span style={{ left: `max(4rem, ${at(cost)})` }}>
        {midpoint !== undefined && (
          <b class="gauge-verdict" data-is-short={isShort(midpoint, cost)}>
            ◆ {formatNumber(midpoint)} {isShort(midpoint, cost) ? "<" : "≥"}{" "}
          </b>
        )}
        cost {formatNumber(cost)}
      </span>
    </p>
  );
}

/** Front, rear and their midpoint on one scale with the cost. Earlier rounds leave their bands. */
export function Gauge({ examination, tallies }: Props): JSX.Element {
  const { cost, rounds, allRounds } = examination;
  const [round, at] = [rounds.at(-1), scaleOf(examination)];
  const heading = (
    name: string,
    meaning: string,
    estimate?: Estimate | null,
    hits?: number | null,
  ): JSX.Element => (
    <p>
      <strong>{name}</strong>{" "}
      <span class="hint">
        {round && typeof hits === "number"
          ? `${formatCount(hits)} of ${formatCount(round.samples)} samples`
          : meaning}
        {round &&
          estimate === round.rear &&
          estimate &&
          estimate.value > round.front.value + 1e-9 &&
          ", over the front by luck"}
      </span>
      <b data-testid={name.toLowerCase()}>{estimate ? formatNumber(estimate.value) : "?"}</b>
    </p>
  );
  const hasRear = allRounds.at(-1)?.rear !== null;
  const hasRounds = allRounds.at(0)?.tolerance !== null;
  const hit = tallies ? at(tallies.worth_of_a_hit) : "0%";
  // Each hit is a block of its bar, for as long as the blocks can be told apart.
  const blocks = Number.parseFloat(hit) > 1 && (
    <span class="gauge-blocks" style={{ backgroundSize: `${hit} 100%` }} />
  );
  return (
    <div class="gauge" style={{ "--cost": at(cost) }}>
      <div class="gauge-row front">
        {heading("Front", "all that it would add now", round?.front, tallies?.front)}
        <div class="gauge-track">
          {round && <Bars round={round} at={at} />}
          {blocks}
        </div>
      </div>
      {hasRear && (
        <div class="gauge-row rear">
          {heading("Rear", "what no other target would", round?.rear, tallies?.rear)}
          <div class="gauge-track">
            {round?.rear && <span class="gauge-bar" style={{ width: at(round.rear.value) }} />}
            {blocks}
          </div>
        </div>
      )}
      <div class="gauge-row midpoint">
        {hasRear && heading("Midpoint", "pay if it reaches the cost", round?.midpoint)}
        <div class="gauge-track" data-has-rounds={hasRounds}>
          <Zone examination={examination} at={at} />
          {hasRounds && (
            <div class="gauge-history">
              {rounds.slice(0, -1).map(({ number, midpoint, front }) => (
                <div key={number} style={{ height: `${100 / (allRounds.length - 1)}%` }}>
                  <span style={between(at, (midpoint ?? front).low, (midpoint ?? front).high)} />
                </div>
              ))}
            </div>
          )}
          {round && <Midpoint round={round} cost={cost} at={at} />}
        </div>
      </div>
      <CostLabel cost={cost} round={round} at={at} />
      {hasRounds && (
        <p class="gauge-key hint">
          <span class="gauge-band" /> each round’s band <span class="gauge-zone" /> a mistake loses
          little
        </p>
      )}
    </div>
  );
}

/** The same on one line. It keeps its room while nobody is being weighed. */
export function SlimGauge({
  examination,
}: {
  examination: Props["examination"] | null;
}): JSX.Element {
  const round = examination?.rounds.at(-1);
  if (!examination || !round) return <div class="gauge slim" />;
  const { cost } = examination;
  const at = scaleOf(examination);
  return (
    <div class="gauge slim" style={{ "--cost": at(cost) }}>
      <div class="gauge-track">
        <Zone examination={examination} at={at} />
        <Bars round={round} at={at} />
        <Midpoint round={round} cost={cost} at={at} />
      </div>
      <CostLabel cost={cost} round={round} at={at} />
    </div>
  );
}
