import type { JSX } from "preact";
import type { Estimate, Look } from "../../../package/bindings/types";
import { formatBeside, formatNumber } from "../../design/format";
import { stoppingOf, type Weighed } from "../player/stopping";
import { StopRule } from "./StopRule";
import "./Gauge.css";

interface Props {
  examination: Weighed;
  /** What the target would have added before anyone was paid, to show how much it has lost. */
  atFirst?: number;
}

type Scale = (value: number) => string;

/** The last round sets the scale, so that it stays still. */
function scaleOf({ cost, allRounds }: Weighed): Scale {
  const { value = 0, high = 0 } = allRounds.at(-1)?.front ?? {};
  const widest = Math.max(cost * 1.8, Math.min(high, 1.5 * value) * 1.1) || 1;
  return (value) => `${100 * Math.min(Math.max(value / widest, 0), 1)}%`;
}

const isShort = (midpoint: number, cost: number): boolean => midpoint < cost - 1e-9;

/** The ink of the audience, poured out: dark for the rear, and pale for the rest of the front. */
function Bar({ round, atFirst, at }: { round: Look; atFirst?: number; at: Scale }): JSX.Element {
  const { front, rear } = round;
  return (
    <>
      {atFirst !== undefined && <span class="gauge-bar lost" style={{ width: at(atFirst) }} />}
      <span key="front" class="gauge-bar pale" style={{ width: at(front.value) }} />
      <span
        key="rear"
        class="gauge-bar"
        style={{ width: at(Math.min(front.value, rear?.value ?? Infinity)) }}
      />
    </>
  );
}

/** The diamond, in a band that stays dashed for as long as sampling goes on. */
function Midpoint({ examination, round }: Props & { round: Look }): JSX.Element {
  const { value, low, high } = round.midpoint ?? round.front;
  const [from, to] = formatBeside([low, high], examination.cost);
  const at = scaleOf(examination);
  const isOpen = stoppingOf(examination)?.state === "open";
  return (
    <span
      class="gauge-midpoint midpoint"
      data-is-short={isShort(value, examination.cost)}
      data-is-open={isOpen}
    >
      {low < high && (
        <span
          class="gauge-band"
          role="img"
          aria-label={`Midpoint between ${from} and ${to}, ${isOpen ? "not settled" : "settled"}`}
          style={{ left: at(low), right: `calc(100% - ${at(high)})` }}
        />
      )}
      <span class="gauge-marker" style={{ left: at(value) }} />
    </span>
  );
}

/** The bar and the midpoint on one scale with the cost, and in numbers which side it is on. */
function Scales({ examination, atFirst, isSlim }: Props & { isSlim?: boolean }): JSX.Element {
  const { cost, rounds } = examination;
  const [round, at] = [rounds.at(-1), scaleOf(examination)];
  const midpoint = round?.rear ? round.midpoint?.value : undefined;
  const [shown, asked] = formatBeside([midpoint ?? cost, cost], cost);
  return (
    <>
      <div class="gauge-track" style={{ "--cost": at(cost) }}>
        {round && <Bar round={round} atFirst={atFirst} at={at} />}
        {round && <Midpoint examination={examination} round={round} />}
      </div>
      <p class="gauge-cost">
        <span style={{ left: `max(6rem, ${at(cost)})` }}>
          {midpoint !== undefined && (
            <b
              class="gauge-verdict"
              data-is-short={isShort(midpoint, cost)}
              data-is-open={stoppingOf(examination)?.state === "open"}
            >
              ◆ midpoint <span data-testid={isSlim ? undefined : "midpoint"}>{shown}</span>{" "}
              {isShort(midpoint, cost) ? "<" : "≥"}{" "}
            </b>
          )}
          cost {asked}
        </span>
      </p>
    </>
  );
}

interface KeyProps {
  part: "front" | "rear" | "lost";
  name: string;
  meaning: string;
  amount?: Pick<Estimate, "value"> | null;
}

function Key({ part, name, meaning, amount }: KeyProps): JSX.Element {
  return (
    <p class={`gauge-key ${part}`}>
      <strong>{name}</strong> <span class="hint">{meaning}</span>
      <b data-testid={part}>{amount ? formatNumber(amount.value) : "?"}</b>
    </p>
  );
}

/** Front, rear and their midpoint against the cost, and the rule by which sampling stops. */
export function Gauge({ examination, atFirst }: Props): JSX.Element {
  const { rounds, allRounds } = examination;
  const round = rounds.at(-1);
  return (
    <div class="gauge">
      <Key part="front" name="Front" meaning="all that it would add now" amount={round?.front} />
      {allRounds.at(-1)?.rear !== null && (
        <Key part="rear" name="Rear" meaning="what no other target would" amount={round?.rear} />
      )}
      <Scales examination={examination} atFirst={atFirst} />
      {atFirst !== undefined && (
        <Key
          part="lost"
          name="At first"
          meaning="before others took some"
          amount={{ value: atFirst }}
        />
      )}
      <StopRule examination={examination} />
    </div>
  );
}

/** The scale alone. It keeps its room while nobody is being weighed. */
export function SlimGauge(props: { examination: Weighed | null; atFirst?: number }): JSX.Element {
  const { examination, atFirst } = props;
  return (
    <div class="gauge slim">
      {examination && examination.rounds.length > 0 && (
        <Scales examination={examination} atFirst={atFirst} isSlim />
      )}
    </div>
  );
}
