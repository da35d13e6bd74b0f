import type { JSX } from "preact";
import { Button } from "../../design/Button";
import { Progress } from "../../design/blocks";
import { formatDuration } from "../../design/format";
import { profileOf } from "../../parts/player/profile";
import type { Trace } from "../../parts/player/trace";
import { useJob } from "../../state/useJob";
import { engine } from "../../workers/engine";
import { type Averages, averagesOf, narrateAverages } from "./averages";
import { countsPeople, type Side } from "./lookingBack";

/** The most of these that fit the reader's patience are played. */
const WORLDS = [400, 200, 100, 50, 20];
const PATIENCE_SECONDS = 5;

interface Props {
  /** Two finished runs of one problem. */
  sides: Side[];
  /** Whether the second is the fixed set that is best on average. */
  isAgainstTheBest?: boolean;
}

/** Exact analysis knows ADG's mean, in the worlds that the policies expect. */
function isSolvable(trace: Trace): boolean {
  const { overview, setup } = trace;
  const isAsExpected = setup.true_strength === undefined;
  return profileOf(trace)?.method === "adg" && overview?.exact_refusal === null && isAsExpected;
}

/** Where the worlds take long to play, it waits to be asked. */
function Measured({ sides, isAgainstTheBest }: Props): JSX.Element {
  const [{ trace }] = sides;
  const { network, setup } = trace;
  const policies = sides.flatMap((side) => profileOf(side.trace)?.contestant ?? []);
  const job = useJob<Averages>(
    async ({ signal, onProgress, stopIfSlow }) => {
      if (isAgainstTheBest && isSolvable(trace)) {
        const exact = await engine.ask("exact", { network, setup }, { signal });
        return { means: [exact.adg_profit, exact.best_fixed_profit] };
      }
      const contest = { network, setup, policies, worlds: Math.min(...WORLDS) };
      const { seconds } = await engine.ask("timing", contest, { signal });
      await stopIfSlow(PATIENCE_SECONDS, async () => ({ seconds }));
      const fits = (count: number): boolean =>
        (seconds * count) / contest.worlds <= PATIENCE_SECONDS;
      const worlds = WORLDS.find(fits) ?? contest.worlds;
      const answer = await engine.ask("compare", { ...contest, worlds }, { signal, onProgress });
      return averagesOf(answer.comparison);
    },
    [network, setup, policies.join()],
  );
  const { status, value, seconds, error } = job;
  const names = sides.map(({ name }) => name);
  return (
    <div class="on-average">
      {value ? (
        <p data-testid="averages">{narrateAverages(value, names, countsPeople(trace))}</p>
      ) : status === "running" || status === "preparing" ? (
        <Progress
          label="One world is luck. Trying many"
          fraction={job.progress?.fraction}
          onCancel={job.cancel}
        />
      ) : (
        <p>
          {error ?? "One world is luck."}{" "}
          <Button onClick={job.start}>
            Find the averages{status === "slow" && ` (about ${formatDuration(seconds ?? 0)})`}
          </Button>
        </p>
      )}
    </div>
  );
}

/** What each of two sides earns on average. */
export function OnAverage(props: Props): JSX.Element {
  if (props.sides[0].trace.setup.true_threshold !== undefined)
    return <p class="on-average">With one threshold for all, every world is this one.</p>;
  const recorded = props.sides.find(({ trace }) => profileOf(trace)?.method === "recording");
  if (!recorded) return <Measured {...props} />;
  return (
    <p class="on-average">
      One world is luck, but {recorded.name} holds the rounds of one world only. For an average,
      compare the function itself, in the library.
    </p>
  );
}
