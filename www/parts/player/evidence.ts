// What a step's decision rests on, as the graph can show it.

import type { Outlook, Poll, Round } from "../../../package/bindings/types";
import { engine } from "../../workers/engine";
import { outlookOf } from "../graph/appearance";
import { appearanceAt } from "./appearance";
import { examinationAt, stepAt, type Trace } from "./trace";

/** The cursor of the round or plan whose evidence is on show. It stays for the verdict. */
export function evidenceCursor(trace: Trace, cursor: number): number | null {
  const event = stepAt(trace, cursor)?.event;
  if (event?.kind === "plan") return event.now.length > 0 ? cursor : null;
  if (event?.kind !== "round" && event?.kind !== "decide") return null;
  const examination = examinationAt(trace, cursor);
  return examination?.rounds.length ? examination.roundCursor : null;
}

/** For a cursor from `evidenceCursor`. */
export function questionAt(trace: Trace, cursor: number): { outlook: Outlook; round?: Round } {
  const event = stepAt(trace, cursor)?.event;
  const appearance = appearanceAt(trace, cursor);
  const outlook = outlookOf(appearance, appearance.focus ?? -1);
  if (event?.kind === "round") {
    return { outlook: event.rear ? outlook : { ...outlook, rivals: [] }, round: event };
  }
  const [seeds, rivals] = (event?.kind === "plan" ? [event.now, event.later] : [[], []]).map(
    (part) => part.map(({ node }) => node),
  );
  return { outlook: { ...outlook, seeds, rivals, chosen: [] } };
}

export async function askEvidence(
  trace: Trace,
  cursor: number,
  signal?: AbortSignal,
): Promise<Poll> {
  const { network, setup } = trace;
  const { outlook, round } = questionAt(trace, cursor);
  if (round) return engine.ask("poll", { network, setup, outlook, round }, { signal });
  const audience = await engine.ask("audience", { network, setup, outlook }, { signal });
  return { audience, sets: [], tallies: null };
}
