import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Setup } from "../../../package/bindings/types";
import { nodesIn } from "../../design/collections";
import { capitalized } from "../../design/format";
import type { Positions } from "../../parts/graph/camera";
import { Legend, legendFor } from "../../parts/graph/Legend";
import { StillGraph } from "../../parts/graph/StillGraph";
import { appearanceAt } from "../../parts/player/appearance";
import { mentionOf, profileOf } from "../../parts/player/profile";
import { usePositions } from "../../parts/player/RunGraph";
import { RunStatus } from "../../parts/player/RunStatus";
import { accountsAt, isFree, seedsAt, type Trace } from "../../parts/player/trace";
import { type Run, useRun } from "../../parts/player/useRun";
import { arcNumbersOf } from "../../parts/player/weights";
import { playing } from "../../state/policies";
import { useAnswer } from "../../state/useAnswer";
import { engine } from "../../workers/engine";
import { countsPeople, narrateBoth, narrateSavings, type Side, savingsOf } from "./lookingBack";
import { OnAverage } from "./OnAverage";
import "./Ending.css";

/** A run that looks is set against the best fixed set that can be found, and a fixed set against looking. */
function counterpartOf(run: Run): Setup {
  return { ...run.setup, ...playing(profileOf(run)?.isAdaptive ? "firstplan" : "planner") };
}

/** Whether a run paid the set that is best on average. Undefined until that is known. */
function useIsBest(run: Run): boolean | undefined {
  const { network, setup, overview, status } = run;
  const { value, error } = useAnswer(
    async (signal) => {
      if (status !== "done") return undefined;
      if (overview?.exact_refusal !== null || setup.policy !== "firstplan") return false;
      const { set } = await engine.ask("baseline", { network, setup }, { signal });
      const paid = seedsAt(run);
      return set.seeds.length === paid.length && set.seeds.every(({ node }) => paid.includes(node));
    },
    [network, setup, status],
  );
  return error ? false : value;
}

function nameOf(trace: Trace): string {
  const { isAdaptive, evidence } = profileOf(trace) ?? {};
  // One round leaves nothing to look at, and a coin does not care.
  const looks = isAdaptive && evidence !== "nothing" && trace.setup.rounds !== 1;
  return looks ? "looking first" : mentionOf(trace);
}

function Title({ side, testId }: { side: Side; testId?: string }): JSX.Element {
  const { trace, name } = side;
  const policy = profileOf(trace)?.name;
  const last = trace.steps.at(-1);
  return (
    <h2 class="ending-title">
      <span>
        {name === mentionOf(trace) ? policy : capitalized(name)}{" "}
        {name === "looking first" && <span class="hint">{policy}</span>}
      </span>
      {last?.event.kind === "finish" && (
        <span>
          <span class="hint">{countsPeople(trace) ? "reached" : "profit"}</span>{" "}
          <b data-testid={testId}>{accountsAt(trace).profit}</b>
        </span>
      )}
    </h2>
  );
}

/** Stands around a finished run's graph: its counterpart in the same world, and what looking was worth. */
export function Ending({ run, layout }: { run: Run; layout: Positions | null }): JSX.Element {
  const other = useRun(
    run.network,
    useMemo(() => counterpartOf(run), [run.setup]),
  );
  const isBest = useIsBest(other);
  const isAdaptive = profileOf(run)?.isAdaptive;
  const fixedName = isBest ? "the best fixed set" : "the fixed set";
  const sides: Side[] = [
    { trace: run, name: nameOf(run) },
    { trace: other, name: isAdaptive ? fixedName : nameOf(other) },
  ];
  const [adaptive, fixed] = isAdaptive ? sides : sides.toReversed();
  const isKnown = isBest !== undefined;
  const appearance = useMemo(() => {
    const savings = isKnown ? savingsOf(adaptive.trace, fixed.trace) : [];
    const saved = new Set(nodesIn(savings));
    return { ...appearanceAt(other, isKnown ? other.steps.length : 0), saved };
  }, [run.steps, other.steps, other.targets, isKnown]);
  const keys = legendFor(appearance).filter(
    (entry) => isKnown && ["saved", "target"].includes(entry),
  );
  const positions = usePositions(other, layout);
  return (
    <>
      <Title side={sides[0]} />
      <Title side={sides[1]} testId="baseline" />
      <div class="ending-graph">
        {positions && (
          <StillGraph
            label={`${capitalized(sides[1].name)}, in the same world`}
            network={other.network}
            positions={positions}
            appearance={appearance}
            probabilities={arcNumbersOf(other)}
          />
        )}
        {keys.length > 0 && (
          <Legend
            entries={keys}
            names={{
              saved: `${isFree(run) ? "pick" : "payment"} that looking saved`,
              target: "left out",
            }}
          />
        )}
        <div class="run-graph-status">
          <RunStatus run={other} />
        </div>
      </div>
      <div class="ending-point" role="status">
        {isKnown && (
          <>
            <p data-testid="ending">
              <strong>{narrateBoth(adaptive, fixed)}</strong>{" "}
              {narrateSavings(adaptive, fixed.trace)}
            </p>
            <OnAverage sides={sides} isAgainstTheBest={isBest} />
          </>
        )}
      </div>
    </>
  );
}
