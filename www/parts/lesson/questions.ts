import { useEffect } from "preact/hooks";
import type { Analysis, Earnings, NodeId, Step } from "../../../package/bindings/types";
import { showError } from "../../state/alerts";
import { useAnswer } from "../../state/useAnswer";
import { useRetained } from "../../state/useRetained";
import { engine } from "../../workers/engine";
import { type Asked, type Instance, type Taught, type Topic, teach } from "../../workers/teach";
import type { Trace } from "../player/trace";
import type { Board } from "./boards";

const NO_STEPS: Step[] = [];
const NO_TEAMS: Team[] = [];

/**
 * The latest answer, and whether it is to the present inputs. An earlier one stays until the next
 * arrives, so that pictures do not flicker.
 */
export function useLatest<Value>(
  ask: (signal: AbortSignal) => Promise<Value> | null,
  inputs: unknown[],
): [Value | undefined, boolean] {
  const { value, error } = useAnswer(ask, inputs);
  useEffect(() => {
    if (error) showError(error);
  }, [error]);
  return [useRetained(value, []), value !== undefined];
}

/** Asks nothing while `asked` is null. */
export function useTaught<T extends Topic>(
  topic: T,
  instance: Instance,
  asked: Asked<T> | null,
): [Taught<T> | undefined, boolean] {
  return useLatest(
    (signal) => (asked === null ? null : teach(topic, instance, asked, { signal })),
    [instance.network, instance.setup, JSON.stringify(asked)],
  );
}

export interface Team {
  seeds: NodeId[];
  worth: Earnings;
}

/** What each of these fixed sets can expect, and whether the answer is to these very sets. */
export function useTeams(instance: Instance, sets: NodeId[][]): [Team[], boolean] {
  const ask = (signal: AbortSignal): Promise<Team[]> =>
    Promise.all(
      sets.map(async (seeds) => ({
        seeds,
        worth: await teach("worth", instance, { seeds }, { signal }),
      })),
    );
  const [teams = NO_TEAMS, isFresh] = useLatest(ask, [instance.setup, JSON.stringify(sets)]);
  return [teams, isFresh];
}

export function useExact({ network, setup }: Instance): Analysis | undefined {
  return useLatest(
    (signal) => engine.ask("exact", { network, setup }, { signal }),
    [network, setup],
  )[0];
}

/** The run of a board's policy. It has no steps until they are all in. */
export function useTrace({ network, setup, targets }: Board): Trace {
  const [run, isFresh] = useLatest(
    (signal) => engine.ask("run", { network, setup }, { signal }),
    [network, setup],
  );
  return { network, setup, targets, overview: null, steps: (isFresh && run?.steps) || NO_STEPS };
}
