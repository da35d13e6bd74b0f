// What a step's decision rests on, as the graph can show it.

import type { Look, Poll, Seeding } from "../../../package/bindings/types";
import { nodesIn } from "../../design/collections";
import { isThreshold } from "../../state/model";
import { engine } from "../../workers/engine";
import { seedingOf } from "../graph/appearance";
import { appearanceAt } from "./appearance";
import { examinationAt, stepAt, type Trace } from "./trace";

const EXACT_LOOK: Omit<Look, "front"> = {
  number: 1,
  samples: 0,
  relative_error: null,
  additive_error: null,
  relative_floor: null,
  additive_floor: null,
  rear: null,
  midpoint: null,
  tolerance: null,
};

/** The cursor of the round or plan whose evidence is on show. It stays for the verdict. */
export function evidenceCursor(trace: Trace, cursor: number): number | null {
  const event = stepAt(trace, cursor)?.event;
  if (event?.kind === "plan") return event.now.length > 0 ? cursor : null;
  if (event?.kind !== "round" && event?.kind !== "decide") return null;
  const examination = examinationAt(trace, cursor);
  return examination?.rounds.length ? examination.roundCursor : null;
}

/** For a cursor from `evidenceCursor`. */
export function questionAt(trace: Trace, cursor: number): { seeding: Seeding; round?: Look } {
  const event = stepAt(trace, cursor)?.event;
  const appearance = appearanceAt(trace, cursor);
  const seeding = seedingOf(appearance, appearance.focus ?? -1);
  if (event?.kind === "round") {
    const unmarked = trace.targets.flatMap(({ node }) => (appearance.nodes.has(node) ? [] : node));
    const rivals = event.rear ? [...seeding.rivals, ...unmarked] : [];
    return { seeding: { ...seeding, rivals }, round: event };
  }
  const [seeds, rivals] = (event?.kind === "plan" ? [event.now, event.later] : [[], []]).map(
    nodesIn,
  );
  const planned = { ...seeding, seeds, rivals, chosen: [] };
  // Asked about as a look, the one who is paid next shows whether a near miss has helped.
  const front = event?.kind === "plan" && seeds.length === 1 && event.now[0].adds;
  return front && isThreshold(trace.setup)
    ? { seeding: planned, round: { ...EXACT_LOOK, front } }
    : { seeding: planned };
}

export async function askEvidence(
  trace: Trace,
  cursor: number,
  signal?: AbortSignal,
): Promise<Poll> {
  const { network, setup } = trace;
  const { seeding, round } = questionAt(trace, cursor);
  if (round) return engine.ask("poll", { network, setup, seeding, round }, { signal });
  const audience = await engine.ask("audience", { network, setup, seeding }, { signal });
  return { audience, sets: [], tallies: null, loss: null };
}
