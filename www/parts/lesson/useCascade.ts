import { useMemo } from "preact/hooks";
import type { NodeId, Overview, Step, Target, TraceEvent } from "../../../package/bindings/types";
import { type Instance, teach } from "../../workers/teach";
import type { Appearance } from "../graph/appearance";
import { useAppearance } from "../player/RunGraph";
import type { RunAt, Trace } from "../player/trace";
import { useLatest } from "./questions";
import { useCount } from "./useCount";

const WAVE_MILLISECONDS = 650;
/** However many waves a cascade has, they take about this long at most. */
const CASCADE_MILLISECONDS = 4000;

/** How long to stay on the wave at the cursor. */
export function wavePause({ steps }: Trace, cursor: number): number {
  const isWave = (at: number): boolean => steps[at]?.event.kind === "wave";
  let [first, end] = [cursor, cursor];
  while (isWave(first - 1)) first--;
  while (isWave(end)) end++;
  return Math.min(WAVE_MILLISECONDS, CASCADE_MILLISECONDS / Math.max(end - first, 1));
}

export interface Cascade extends RunAt {
  appearance: Appearance;
  /** Whether all that the seeds do has been shown. */
  isOver: boolean;
}

/**
 * Pays `seeds` in turn, wave by wave. A new seed carries on from the last, and a new set-up starts
 * afresh. "remove" steps fade those who are reached, and "finish" brings them back.
 */
export function useCascade(
  instance: Instance & { targets: Target[]; overview?: Overview },
  seeds: NodeId[],
  leftOut: TraceEvent["kind"][] = ["finish"],
): Cascade {
  const { network, setup, targets, overview = null } = instance;
  const [answer, isFresh] = useLatest(
    async (signal) => {
      const steps = seeds.length > 0 ? await teach("pay", instance, { seeds }, { signal }) : [];
      return { setup, steps };
    },
    [network, setup, seeds.join()],
  );
  const trace = useMemo(() => {
    const isShown = ({ event }: Step): boolean => !leftOut.includes(event.kind);
    const steps = answer?.setup === setup ? answer.steps.filter(isShown) : [];
    return { network, setup, targets, steps, overview };
  }, [answer, setup, targets, overview, leftOut.join()]);
  const { steps } = trace;
  const pause = (shown: number): number => {
    if (["seed", "finish"].includes(steps[shown].event.kind)) return 0;
    // A round of many seeds hurries.
    return Math.min(wavePause(trace, shown), CASCADE_MILLISECONDS / (steps.length - shown));
  };
  const cursor = useCount(steps.length, pause, setup);
  const isOver = isFresh && cursor === steps.length;
  return { trace, cursor, isOver, appearance: useAppearance(trace, cursor) };
}
