import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Audience, Poll } from "../../../package/bindings/types";
import { prefersStillness } from "../../design/motion";
import { useAnswer } from "../../state/useAnswer";
import type { Walk } from "../graph/appearance";
import { isSmall } from "../graph/picture/drawing";
import { askEvidence, evidenceCursor } from "./evidence";
import { stepAt, subjectAt, type Trace } from "./trace";

/** In milliseconds: how long a set takes to grow, and how long until the next one starts. */
const PACES = { playing: { growth: 300, turn: 450 }, paused: { growth: 1000, turn: 2000 } };
/** A large graph's evidence is not asked for while the scrubber flies past. */
const REST_MILLISECONDS = 200;

export interface Evidence {
  /** Of the very round on show. */
  poll?: Poll;
  /** The last round's stays until the next is in. */
  audience?: Audience;
  walk?: Walk;
  /** Stays on one of the poll's sets. */
  hold: (set: number) => void;
}

/** The audience behind the step at the cursor, and its RR sets, one after another. */
export function useEvidence(trace: Trace, cursor: number, isPlaying: boolean): Evidence {
  const { network, setup } = trace;
  const at = evidenceCursor(trace, cursor);
  const ask = async (step: number, signal: AbortSignal): Promise<Poll> => {
    if (!isSmall(network) && !isPlaying)
      await new Promise((resume) => setTimeout(resume, REST_MILLISECONDS));
    signal.throwIfAborted();
    return askEvidence(trace, step, signal);
  };
  const { value: poll } = useAnswer(
    (signal) => (at === null ? null : ask(at, signal)),
    [network, setup, at],
  );
  const latest = useRef(poll);
  const isSameSubject = latest.current?.audience.seeds[0] === subjectAt(trace, cursor);
  latest.current = poll ?? (at !== null && isSameSubject ? latest.current : undefined);

  const sets = stepAt(trace, cursor)?.event.kind === "round" ? (poll?.sets ?? []) : [];
  // A round may be over after one set, which should be one that counts.
  const first = Math.max(
    0,
    sets.findIndex(({ mark }) => mark !== "miss"),
  );
  const [turn, setTurn] = useState({ poll, count: 0, isHeld: false });
  const { count, isHeld } = turn.poll === poll ? turn : { count: 0, isHeld: false };
  const pace = PACES[isPlaying ? "playing" : "paused"];
  useEffect(() => {
    if (isHeld || count + 1 >= sets.length || prefersStillness()) return;
    const timer = setTimeout(setTurn, pace.turn, { poll, count: count + 1, isHeld: false });
    return () => clearTimeout(timer);
  }, [poll, sets.length, count, isHeld, pace]);
  const set = sets.at((first + count) % sets.length);
  return {
    poll,
    audience: latest.current?.audience,
    walk: useMemo(() => set && { set, mark: set.mark, milliseconds: pace.growth }, [set]),
    hold: (place) => setTurn({ poll, count: place - first + sets.length, isHeld: true }),
  };
}
