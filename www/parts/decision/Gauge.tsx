import type { JSX } from "preact";
import type { Estimate, Look } from "../../../package/bindings/types";
import { formatBeside, formatNumber } from "../../design/format";
import { stoppingOf, type Weighed } from "../player/stopping";
import { CostScale, placeOn } from "./CostScale";
import { StopRule } from "./StopRule";
import "./Gauge.css";

interface Props {
  examination: Weighed;
  /** What the target would have added before anyone was paid, to show how much it has lost. */
  atFirst?: number;
}

/** The last round sets the scale, so that it stays still. */
function widestOf({ cost, allRounds }: Weighed): number {
  const { value = 0, high = 0 } = allRounds.at(-1)?.front ?? {};
  return Math.max(cost * 1.8, Math.min(high, 1.5 * value) * 1.1) || 1;
}

/** The target's expected reach, as a bar: dark for the rear, and pale for the rest of the front. */
function Bars(props: { round?: Look; atFirst?: number; widest: number }): JSX.Element | null {
  const { round, atFirst, widest } = props;
  if (!round) return null;
  const { front, rear } = round;
  const upTo = (amount: number): { width: string } => ({ width: placeOn(widest, amount) });
  return (
    <>
      {atFirst !== undefined && <span class="gauge-bar lost" style={upTo(atFirst)} />}
      <span key="front" class="gauge-bar pale" style={upTo(front.value)} />
      <span
        key="rear"
        class="gauge-bar"
        style={upTo(Math.min(front.value, rear?.value ?? Infinity))}
      />
    </>
  );
}

/** The bar and the midpoint on one scale with the cost, and in numbers which side it is on. */
function Scales({ examination, atFirst, isSlim }: Props & { isSlim?: boolean }): JSX.Element {
  const { cost, rounds } = examination;
  const [round, widest] = [rounds.at(-1), widestOf(examination)];
  const estimate = round?.midpoint ?? round?.front;
  const [shown, asked] = formatBeside([estimate?.value ?? cost, cost], cost);
  const isShort = shown !== asked && Number(estimate?.value) < cost;
  return (
    <CostScale
      cost={cost}
      widest={widest}
      estimate={estimate}
      name="Midpoint"
      isWorthIt={stoppingOf(examination)?.state === "open" ? null : !isShort}
      caption={
        round?.rear && (
          <>
            ◆ midpoint <span data-testid={isSlim ? undefined : "midpoint"}>{shown}</span>{" "}
            {isShort ? "<" : "≥"}
          </>
        )
      }
    >
      <Bars round={round} atFirst={atFirst} widest={widest} />
    </CostScale>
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
