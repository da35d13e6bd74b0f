import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../design/Button";
import { formatDuration, formatNumber } from "../../design/format";
import { Tally } from "../../parts/player/Tally";
import { isFree } from "../../parts/player/trace";
import type { Run } from "../../parts/player/useRun";
import { useAnswer } from "../../state/useAnswer";
import { engine } from "../../workers/engine";
import { isSetupShown } from "./setupShown";

/** A fixed set that takes longer to find is found only on request. */
const PATIENCE_SECONDS = 6;

/** The running profit, beside what a good fixed set earns in the same world. */
export function Outcome({ run, cursor }: { run: Run; cursor: number }): JSX.Element {
  const { network, setup, overview } = run;
  const [requestedFor, request] = useState<object | null>(null);
  const isRequested = requestedFor === setup.targets;
  const isReady = run.status === "done";
  const isBest = overview?.exact_refusal === null;
  // Where the question is which few to pick, the usual answer is the most connected.
  const isAgainstDegree = !isBest && overview?.usual_policies.includes("degree") === true;
  const rival = isBest
    ? "the fixed set that is best on average"
    : isAgainstDegree
      ? "choosing the most connected"
      : "NDG’s fixed set";
  const { value, error } = useAnswer(
    async (signal) => {
      if (!isReady) return {};
      const problem = { network, setup };
      if (isAgainstDegree) {
        const asked = { network, setup: { ...setup, policy: "degree" as const } };
        return { outcome: (await engine.ask("run", asked, { signal })).outcome };
      }
      if (!isBest && !isRequested) {
        const { seconds } = await engine.ask(
          "timing",
          { ...problem, policies: ["ndg"], worlds: 1 },
          { signal },
        );
        if (seconds > PATIENCE_SECONDS) return { seconds };
      }
      return { outcome: (await engine.ask("baseline", problem, { signal })).outcome };
    },
    [network, setup, isReady, isRequested],
  );
  const { outcome, seconds } = value ?? {};
  const free = isFree(run);
  const total = free ? outcome?.activated : outcome?.profit;
  return (
    <section class="outcome card" aria-label={free ? "People reached" : "Profit"}>
      <Tally trace={run} cursor={cursor} />
      <p class="baseline" hidden={cursor === 0 && !isSetupShown.value}>
        <span>
          With this luck, {rival} {free ? "reaches" : "earns"}
        </span>
        {seconds !== undefined ? (
          <Button onClick={() => request(setup.targets)}>
            Find out (about {formatDuration(seconds)})
          </Button>
        ) : isRequested && isReady && !value && !error ? (
          <Button onClick={() => request(null)}>Working… Cancel</Button>
        ) : (
          <strong data-testid="baseline">
            {error ?? (total === undefined ? "…" : formatNumber(total))}
          </strong>
        )}
      </p>
    </section>
  );
}
