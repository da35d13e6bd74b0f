import { useEffect, useState } from "preact/hooks";
import { prefersStillness } from "../../design/motion";

/**
 * A number that climbs to `goal`, a stride after each pause, and starts again from 0 when `round`
 * changes. With reduced motion it is there at once.
 */
export function useCount(
  goal: number,
  pause: (count: number) => number,
  round?: unknown,
  stride: (count: number) => number = () => 1,
): number {
  const [state, setState] = useState({ round, count: 0 });
  const count = prefersStillness() ? goal : Math.min(state.round === round ? state.count : 0, goal);
  useEffect(() => {
    if (count === goal) return;
    const next = { round, count: Math.min(count + stride(count), goal) };
    const timer = setTimeout(setState, pause(count), next);
    return () => clearTimeout(timer);
  }, [count, goal, round]);
  return count;
}

/** Climbs ever faster, so that the first few samples can be seen and a thousand take seconds. */
export function useSampleCount(goal: number): number {
  return useCount(
    goal,
    (count) => (count === 0 ? 0 : 110),
    null,
    (count) => 1 + Math.floor(count / 4),
  );
}
