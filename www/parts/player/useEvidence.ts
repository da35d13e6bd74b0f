import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Poll, ReverseSet } from "../../../package/bindings/types";
import { useAnswer } from "../../state/useAnswer";
import { areReadable, type ShownAudience, type Walk } from "../graph/appearance";
import { isSmall } from "../graph/picture/drawing";
import { type Blame, blameAt } from "./blame";
import { askEvidence, evidenceCursor } from "./evidence";
import { FIRST_WALK } from "./pace";
import { isFirstWalk } from "./scenes";
import { stepAt, subjectAt, type Trace } from "./trace";

/** How long a set that the reader asks for takes to grow. */
const GROWTH_MILLISECONDS = 1200;
/** A large graph's evidence is not asked for while the scrubber flies past. */
const REST_MILLISECONDS = 200;

export interface Evidence {
  /** Of the very round on show. */
  poll?: Poll;
  /** The last round's stays until the next is in. At a rejection it holds what was lost, too. */
  audience?: ShownAudience;
  /** At a rejection, and where a near miss has raised a front. */
  blame?: Blame;
  /** Such a rise, at the payment that follows it. */
  rise?: Blame;
  walk?: Walk;
  /** Walks one of the poll's sets. */
  show: (set: ReverseSet) => void;
}

/** The set that best shows what a sample is: a hit, and one that has some way to go. */
function exampleOf({ sets }: Poll): ReverseSet | undefined {
  const merit = ({ mark, arcs }: ReverseSet): number =>
    (mark === "miss" ? 0 : 10) + Math.min(arcs.length, 3);
  return sets.toSorted((one, other) => merit(other) - merit(one))[0];
}

/** The audience behind the step at the cursor. Playback walks one RR set, in the run's first round. */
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
  const blame = useMemo(
    () => (poll?.loss ? blameAt(trace, cursor, poll.loss) : undefined),
    [poll, cursor],
  );
  const risen = useRef({ setup, cursor, blame });
  if (blame?.cause === "near_miss") risen.current = { setup, cursor, blame };
  const isJustRisen = risen.current.setup === setup && risen.current.cursor === cursor - 1;
  const isPaid = stepAt(trace, cursor)?.event.kind === "seed";
  // One thing at a time: the audience waits until the first set has been walked.
  const isWalking = isPlaying && isFirstWalk(trace, cursor);
  const heard = isWalking ? undefined : latest.current?.audience;
  const audience = useMemo(() => heard && { ...heard, loss: blame?.shown }, [heard, blame]);

  const [walked, setWalked] = useState<{ poll?: Poll; walk?: Walk }>({});
  const walk = (set: ReverseSet, milliseconds: number): void => {
    const failed = areReadable(network, set.failed.length) ? set.failed : [];
    setWalked({ poll, walk: { set: { ...set, failed }, mark: set.mark, milliseconds } });
  };
  useLayoutEffect(() => {
    const example = poll && isWalking && exampleOf(poll);
    if (example && walked.poll !== poll) walk(example, FIRST_WALK);
  }, [poll, isWalking]);
  const isRound = stepAt(trace, cursor)?.event.kind === "round";
  return {
    poll,
    audience,
    blame,
    rise: isJustRisen && isPaid ? risen.current.blame : undefined,
    walk: isRound && walked.poll === poll ? walked.walk : undefined,
    show: (set) => walk(set, GROWTH_MILLISECONDS),
  };
}

/** What a target would have added at first, if its front has fallen or risen since. */
export function firstWorthOf({ blame }: Evidence): number | undefined {
  return blame?.cause && blame.cause !== "open" ? blame.atFirst : undefined;
}
