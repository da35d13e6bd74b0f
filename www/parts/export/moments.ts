// Which moments of a run get a panel, and what is written under each.

import type { Audience } from "../../../package/bindings/types";
import { formatCount, formatName, formatNumber, people, plural } from "../../design/format";
import { narrate } from "../player/narration";
import type { Trace } from "../player/trace";

const MOST_PANELS = 6;
const LONGEST_NAME = 24;
const SO_FAR = "Profit so far: ".replaceAll(" ", "\u00a0");

export interface Moment {
  cursor: number;
  caption: string;
  audience?: Audience;
}

/** The end of each cascade, and the residual graph after it. */
function cascadesOf({ network, steps }: Trace): [Moment, Moment][] {
  const cascades: [Moment, Moment][] = [];
  let opening = "";
  for (const [at, { event, profit }] of steps.entries()) {
    if (event.kind === "seed") {
      const name = formatName(network.labels[event.node], LONGEST_NAME);
      opening = `Seed ${cascades.length + 1}: ${name} is paid ${formatNumber(event.cost)}`;
    } else if (event.kind === "remove") {
      const gain = `and adds ${people(event.removed)}. ${SO_FAR}${formatNumber(profit)}.`;
      cascades.push([
        { cursor: at, caption: `${opening} ${gain}` },
        {
          cursor: at + 1,
          caption: `The residual graph: ${formatCount(event.remaining)} not yet reached.`,
        },
      ]);
    }
  }
  return cascades;
}

/** The start, as many cascades as fit, spread evenly, and the outcome. */
export function momentsOf(trace: Trace): Moment[] {
  const cascades = cascadesOf(trace);
  const room = MOST_PANELS - 2;
  const shown = Math.min(room, cascades.length);
  const evenly = (_: unknown, place: number): Moment =>
    cascades[Math.round((place * (cascades.length - 1)) / (shown - 1))][0];
  const middle =
    2 * cascades.length <= room ? cascades.flat() : Array.from({ length: shown }, evenly);
  const start = `${people(trace.network.labels.length)}, and ${plural(trace.targets.length, "target")} who can be paid.`;
  const end = trace.steps.length;
  return [{ cursor: 0, caption: start }, ...middle, { cursor: end, caption: narrate(trace, end) }];
}
