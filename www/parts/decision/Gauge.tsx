import type { JSX } from "preact";
import type { Estimate, Look } from "../../../package/bindings/types";
import { formatBeside, formatCount, formatNumber } from "../../design/format";
import { bandOf, stoppingOf, type Weighed } from "../player/stopping";
import { CostScale, placeOn } from "./CostScale";
import { StopRule } from "./StopRule";
import "./Gauge.css";

interface Props {
  examination: Weighed;
  /** What the target would have added before anyone was paid, to show how much it has lost. */
  atFirst?: number;
  /** Leaves out the paper's terms, for a reader who has yet to see the idea at work. */
  isPlain?: boolean;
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
function Scales(props: Props & { isSlim?: boolean }): JSX.Element {
  const { examination, atFirst, isPlain, isSlim } = props;
  const { cost, rounds, worthLeft } = examination;
  const [round, widest] = [rounds.at(-1), widestOf(examination)];
  const estimate = round && bandOf(round, worthLeft);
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
            ◆ {isPlain ? "halfway" : "midpoint"}{" "}
            <span data-testid={isSlim ? undefined : "midpoint"}>{shown}</span> {isShort ? "<" : "≥"}
          </>
        )
      }
    >
      <Bars round={round} atFirst={atFirst} widest={widest} />
    </CostScale>
  );
}

interface KeyProps {
  part: "front" | "rear" | "lost" | "first";
  meaning: string;
  /** The paper's word for it. */
  term?: string | false;
  amount?: Pick<Estimate, "value"> | null;
}

function Key({ part, meaning, term, amount }: KeyProps): JSX.Element {
  return (
    <p class={`gauge-key ${part}`}>
      <span>{meaning}</span> {term && <span class="hint">({term})</span>}
      <b data-testid={part}>{amount ? formatNumber(amount.value) : "?"}</b>
    </p>
  );
}

/** Front, rear and their midpoint against the cost. */
export function Amounts({ examination, atFirst, isPlain }: Props): JSX.Element {
  const { rounds, allRounds } = examination;
  const { front, rear } = rounds.at(-1) ?? {};
  return (
    <>
      <Key part="front" meaning="Would add now" term={!isPlain && "front"} amount={front} />
      {allRounds.at(-1)?.rear !== null && (
        <Key
          part="rear"
          meaning="Even with all the others"
          term={!isPlain && "rear"}
          amount={rear}
        />
      )}
      <Scales examination={examination} atFirst={atFirst} isPlain={isPlain} />
      {atFirst !== undefined && (
        <Key
          part={atFirst < Number(front?.value) ? "first" : "lost"}
          meaning={
            atFirst < Number(front?.value) ? "At the start of the run" : "Before others took some"
          }
          amount={{ value: atFirst }}
        />
      )}
    </>
  );
}

/** The amounts, and the rule by which sampling stops. */
export function Gauge(props: Props): JSX.Element {
  return (
    <div class="gauge">
      <Amounts {...props} />
      <StopRule examination={props.examination} />
    </div>
  );
}

interface SlimProps extends Omit<Props, "examination"> {
  examination: Weighed | null;
  /** Whether to say how many samples stand behind it. */
  hasCount?: boolean;
}

/** The scale alone. It keeps its room while nobody is being weighed. */
export function SlimGauge({ examination, hasCount, ...rest }: SlimProps): JSX.Element {
  const round = examination?.rounds.at(-1);
  return (
    <div class="gauge slim">
      {examination && round && <Scales {...rest} examination={examination} isSlim />}
      {hasCount && round && round.samples > 0 && (
        <p class="gauge-count hint">{formatCount(round.samples)} samples</p>
      )}
    </div>
  );
}
