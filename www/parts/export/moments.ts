// Which moments of a run can have a panel, and what is written under each.

import { formatAmount, formatCount, formatName, people, plural } from "../../design/format";
import { hasResisters, narrate } from "../player/narration";
import { accountsAt, isFree, type Trace } from "../player/trace";

const LONGEST_NAME = 24;

export interface Moment {
  kind: "start" | "decision" | "cascade" | "residual" | "end";
  cursor: number;
  caption: string;
}

const unbroken = (text: string): string => text.replaceAll(" ", "\u00a0");

/** The start, each weighed decision or plan, each cascade and the residual graph after it, and the end. */
export function momentsOf(trace: Trace): Moment[] {
  const { network, targets, steps } = trace;
  const free = isFree(trace);
  const start = `${people(network.labels.length)}, and ${plural(targets.length, "target")} who can be ${free ? "picked" : "paid"}.`;
  const moments: Moment[] = [{ kind: "start", cursor: 0, caption: start }];
  let [seeds, opening] = [0, ""];
  for (const [at, { event, reached }] of steps.entries()) {
    const cursor = at + 1;
    const isWeighed = event.kind === "decide" && steps[at - 1].event.kind === "round";
    if (isWeighed || event.kind === "plan" || event.kind === "finish") {
      const kind = event.kind === "finish" ? "end" : "decision";
      moments.push({ kind, cursor, caption: narrate(trace, cursor) });
    } else if (event.kind === "seed") {
      const name = formatName(network.labels[event.node], LONGEST_NAME);
      opening = `Seed ${++seeds}: ${name} is ${free ? "picked" : `paid ${formatAmount(event.cost)}`}`;
    } else if (event.kind === "remove") {
      const total = free
        ? `Reached so far: ${formatCount(reached)}`
        : `Profit so far: ${accountsAt(trace, cursor).profit}`;
      const gain = `${opening} and adds ${people(event.removed)}. ${unbroken(total)}.`;
      const rest = `The residual graph: ${formatCount(event.remaining)} not yet reached${hasResisters(trace, cursor) ? ", who keep their fill" : ""}.`;
      moments.push(
        { kind: "cascade", cursor: at, caption: gain },
        { kind: "residual", cursor, caption: rest },
      );
    }
  }
  return moments;
}

/** The start, as many cascades as fit, spread evenly, and the end. Residual graphs come if all fit. */
export function usualMoments<Kind extends Moment>(moments: Kind[], panels: number): Kind[] {
  const cascades = moments.filter(({ kind }) => kind === "cascade");
  const room = panels - 2;
  const shown = Math.min(room, cascades.length);
  const evenly = Array.from(
    { length: shown },
    (_, place) => cascades[Math.round((place * (cascades.length - 1)) / Math.max(shown - 1, 1))],
  );
  return moments.filter(
    (moment) =>
      ["start", "end"].includes(moment.kind) ||
      evenly.includes(moment) ||
      (moment.kind === "residual" && 2 * cascades.length <= room),
  );
}
