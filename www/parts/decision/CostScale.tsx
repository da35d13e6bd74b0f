import type { ComponentChildren, JSX } from "preact";
import type { Estimate } from "../../../package/bindings/types";
import { formatBeside } from "../../design/format";
import "./CostScale.css";

/** Where an amount lies on the scale, as a CSS length. */
export function placeOn(widest: number, amount: number): string {
  return `${100 * Math.min(Math.max(amount / widest, 0), 1)}%`;
}

interface Props {
  cost: number;
  /** The amount at the right end. The left end is 0. */
  widest: number;
  /** Drawn as a diamond in its band. */
  estimate?: Estimate;
  /** What is estimated, for screen readers. */
  name: string;
  /** Whether it is worth the cost. Null while that is not settled, and the band is then dashed. */
  isWorthIt: boolean | null;
  /** Stands before the cost, under the scale. */
  caption?: ComponentChildren;
  /** Bars on the same scale. Without any, the band has the whole height. */
  children?: ComponentChildren;
}

/** An estimate and its band, on one scale with the cost. The CSS variable `--line` sets its size. */
export function CostScale(props: Props): JSX.Element {
  const { cost, widest, estimate, name, isWorthIt, caption, children } = props;
  const at = (amount: number): string => placeOn(widest, amount);
  const { value = cost, low = cost, high = cost } = estimate ?? {};
  const [from, to] = formatBeside([low, high], cost);
  const [, asked] = formatBeside([value, cost], cost);
  return (
    <div class="cost-scale" data-is-worth-it={String(isWorthIt)}>
      <div class="gauge-track" data-has-bars={Boolean(children)} style={{ "--cost": at(cost) }}>
        {children}
        {estimate && (
          <span class="gauge-midpoint">
            {low < high && (
              <span
                class="gauge-band"
                role="img"
                aria-label={`${name} between ${from} and ${to}, ${isWorthIt === null ? "not settled" : "settled"}`}
                style={{ left: at(low), right: `calc(100% - ${at(high)})` }}
              />
            )}
            <span class="gauge-marker" style={{ left: at(value) }} />
          </span>
        )}
      </div>
      <p class="gauge-cost">
        <span style={{ left: `max(6rem, ${at(cost)})` }}>
          {caption && <b class="gauge-verdict">{caption} </b>}
          cost {asked}
        </span>
      </p>
    </div>
  );
}
