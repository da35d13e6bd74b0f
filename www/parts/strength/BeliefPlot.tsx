import type { CSSProperties, JSX } from "preact";
import type { Belief } from "../../../package/bindings/types";
import { formatTwoDigits } from "../../design/format";
import { shareAlong, ticksOf } from "./scale";
import { formatStrengths } from "./words";
import "./BeliefPlot.css";

/** More curves could not be told apart. The first belief always stays among them. */
const MOST_EARLIER = 4;
/** An even belief fills no more than this share of the height, which leaves it room to rise. */
const EVEN_HEIGHT = 0.4;

interface Props {
  belief: Belief;
  /** What was believed before, oldest first, over the same range. They are drawn faintly. */
  earlier?: Belief[];
  /** The world's own strength, where the reader may see it. */
  truth?: number;
  /** Of the curve, in rem. */
  height?: number;
}

/** 1 for a cell that is as likely as under an even belief. */
const densities = ({ weights }: Belief): number[] => weights.map((one) => one * weights.length);

/** Through the middle of each cell, on a canvas of 100 by 100. */
function curveOf(belief: Belief, peak: number): string {
  const heights = densities(belief).map((density) => (100 - (96 * density) / peak).toFixed(1));
  const middles = heights.map((y, cell) => `${(100 * (cell + 0.5)) / heights.length} ${y}`);
  return [`0 ${heights[0]}`, ...middles, `100 ${heights.at(-1)}`].join("L");
}

/** Which strengths are still likely. It draws nothing for a strength that is known. */
export function BeliefPlot({ belief, earlier = [], truth, height = 4 }: Props): JSX.Element | null {
  const { range, strength } = belief;
  if (range.low === range.high) return null;
  const shownEarlier = earlier.filter((_, at) => at === 0 || at > earlier.length - MOST_EARLIER);
  const peak = Math.max(1 / EVEN_HEIGHT, ...[belief, ...shownEarlier].flatMap(densities));
  const percent = (value: number): number => 100 * shareAlong(range, value);
  const [from, to] = [percent(strength.low), percent(strength.high)];
  const curve = curveOf(belief, peak);
  const area = `M0 100L${curve}L100 100Z`;
  const label = `The strength is ${formatStrengths(strength)}, with a chance of nine in ten.`;
  // A label slides along its own width, so that it stays inside at either end.
  const placed = (at: number): CSSProperties => ({ left: `${at}%`, translate: `${-at}%` });
  const canvas = { viewBox: "0 0 100 100", preserveAspectRatio: "none" };
  return (
    <div
      class="belief"
      role="img"
      aria-label={truth === undefined ? label : `${label} The truth is ${formatTwoDigits(truth)}.`}
    >
      <p class="belief-labels belief-range">
        <span style={placed((from + to) / 2)}>
          90% sure: <b data-testid="belief">{formatStrengths(strength)}</b>
        </span>
      </p>
      <div class="belief-curves" style={{ height: `${height}rem` }}>
        <svg {...canvas} aria-hidden="true">
          <path class="belief-tails" d={area} />
        </svg>
        <svg
          {...canvas}
          aria-hidden="true"
          style={{ clipPath: `inset(0 ${100 - to}% 0 ${from}%)` }}
        >
          <path class="belief-likely" d={area} />
        </svg>
        <svg {...canvas} aria-hidden="true">
          {shownEarlier.map((before, at) => (
            <path key={at} class="belief-before" d={`M${curveOf(before, peak)}`} />
          ))}
          <path class="belief-line" d={`M${curve}`} />
        </svg>
        <span class="belief-bar" style={{ left: `${from}%`, right: `${100 - to}%` }} />
        {truth !== undefined && <span class="belief-mark" style={{ left: `${percent(truth)}%` }} />}
      </div>
      {shownEarlier.toReversed().map(({ strength: { low, high } }, at) => (
        <div
          key={at}
          class="belief-earlier"
          style={{ marginInline: `${percent(low)}% ${100 - percent(high)}%` }}
        />
      ))}
      <p class="belief-labels belief-ticks">
        {ticksOf(range).map((tick) => (
          <span key={tick} style={placed(percent(tick))}>
            {formatTwoDigits(tick)}
          </span>
        ))}
      </p>
      {truth !== undefined && (
        <p class="belief-labels belief-truth">
          <span style={placed(percent(truth))}>the truth: {formatTwoDigits(truth)}</span>
        </p>
      )}
    </div>
  );
}
