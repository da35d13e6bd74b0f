import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { ChartSpec } from "../../../../package/bindings/chartTypes";
import type { Histogram, NodeId } from "../../../../package/bindings/types";
import { Button } from "../../../design/Button";
import { formatCount, formatNumber, people, plural } from "../../../design/format";
import { Chart } from "../../../parts/chart/Chart";
import type { LegendEntry } from "../../../parts/graph/Legend";
import {
  type Board,
  type Boards,
  inWorld,
  nodeNamed,
  withSetup,
} from "../../../parts/lesson/boards";
import { CascadeCaption } from "../../../parts/lesson/CascadeCaption";
import { histogramChart } from "../../../parts/lesson/charts";
import { Slider, tenths } from "../../../parts/lesson/controls";
import { LessonGraph } from "../../../parts/lesson/LessonGraph";
import { useTaught } from "../../../parts/lesson/questions";
import { type Reply, StoryLayout } from "../../../parts/lesson/StoryLayout";
import { Term } from "../../../parts/lesson/Term";
import { useCascade } from "../../../parts/lesson/useCascade";
import { useSampleCount } from "../../../parts/lesson/useCount";
import { appearanceAt } from "../../../parts/player/appearance";
import { stepAt } from "../../../parts/player/trace";
import { adviceOnSeed, type Prospects } from "../replies";

const LEGEND: LegendEntry[] = ["seed", "reached", "succeeded", "failed"];
const GOAL = 5;
const ENOUGH_RUNS = 1000;
const MOST_RUNS = 20_000;

/** Nobody has a price yet. */
function useFreeBoard(village: Board, world: number): Board {
  return useMemo(() => ({ ...inWorld(village, world), targets: [] }), [village, world]);
}

function replyToCascade(
  village: Board,
  seed: NodeId,
  reached: number,
  prospects: Prospects,
): Reply {
  const name = village.network.labels[seed];
  if (reached >= GOAL) {
    const text = (
      <>
        {people(reached)}! That chain is a <Term of="cascade" />, and {name} was its{" "}
        <Term of="seed" />. Tap {name} again: luck falls differently each time, and each way it can
        fall is a <Term of="world" />.
      </>
    );
    return { tone: "done", text };
  }
  const advice = adviceOnSeed(name, prospects, GOAL);
  return { tone: "again", text: `That reached ${people(reached)}. ${advice}` };
}

export function OneCascade({ village }: Boards): JSX.Element {
  const [{ seeds, world }, setTry] = useState({ seeds: [] as NodeId[], world: 0 });
  const board = useFreeBoard(village, world);
  const { trace, cursor, appearance, isOver } = useCascade(board, seeds, ["remove", "finish"]);
  const [worth, isFresh] = useTaught("worth", village, { seeds });
  const certain = useMemo(() => withSetup(village, { probability: { constant: 1 } }), [village]);
  const [atBest, isBestFresh] = useTaught("worth", certain, { seeds });
  const step = stepAt(trace, cursor);
  return (
    <StoryLayout
      title="Tell one person"
      task={`Tap someone. Can you get the news to ${GOAL} people?`}
      picture={
        <LessonGraph
          board={board}
          appearance={appearance}
          legend={LEGEND}
          onPick={(node) => setTry({ seeds: [node], world: world + 1 })}
        >
          <CascadeCaption
            trace={trace}
            cursor={cursor}
            seeds={seeds}
            before="Nobody has heard yet. Tap anyone."
          />
        </LessonGraph>
      }
      reply={
        isOver && isFresh && isBestFresh && step && worth && atBest
          ? replyToCascade(village, seeds[0], step.reached, {
              expected: worth.reached,
              most: atBest.reached,
            })
          : null
      }
      known={["independent cascade"]}
    >
      <p>You have opened a bakery in a small village, and nobody knows.</p>
      <p>
        Whoever hears of it tries, just once, to convince each friend along an arrow. The number on
        the arrow is the chance that it works: 0.8 is eight times in ten.
      </p>
    </StoryLayout>
  );
}

function histogramOf(size: number, histogram?: Histogram): ChartSpec {
  const title = histogram ? `How ${plural(histogram.worlds, "cascade")} ended` : "No cascades yet";
  const x = { label: "People reached", whole: true, min: 0.5, max: size + 0.5 };
  return histogramChart(title, x, "Cascades", histogram);
}

function replyToRuns({ worlds, mean }: Histogram, guess: number, exact: number): Reply {
  if (worlds < ENOUGH_RUNS) {
    return { tone: "note", text: "A few runs can mislead. Watch the average as more come in." };
  }
  const verdict = Math.abs(guess - exact) <= 0.5 ? "close" : guess < exact ? "low" : "high";
  const text = (
    <>
      One cascade is anyone’s guess, but the average settles. Yours is {formatNumber(mean)}; over
      all possible worlds it is {formatNumber(exact)}. That is Su’s <Term of="expected spread" />.
      Your guess of {formatNumber(guess)} was {verdict}.
    </>
  );
  return { tone: verdict === "close" ? "done" : "lost", text };
}

export function ThousandCascades({ village }: Boards): JSX.Element {
  const seeds = [nodeNamed(village, "Su")];
  const size = village.network.labels.length;
  const [guess, setGuess] = useState(1);
  const [goal, setGoal] = useState(0);
  const runs = useSampleCount(goal);
  const board = useFreeBoard(village, Math.max(runs - 1, 0));
  const [histogram] = useTaught("cascades", village, runs > 0 ? { seeds, worlds: runs } : null);
  const [steps = []] = useTaught("pay", board, { seeds });
  const [exact] = useTaught("worth", village, { seeds });
  const cursor = runs > 0 ? steps.length : 1;
  const appearance = useMemo(
    () => appearanceAt({ ...board, steps, overview: null }, cursor),
    [steps, cursor],
  );
  const spec = useMemo(() => histogramOf(size, histogram), [histogram]);
  const run = (more: number): void => setGoal(Math.min(goal + more, MOST_RUNS));
  return (
    <StoryLayout
      title="How far, on average?"
      task="Guess how many people Su reaches on average, counting Su. Then run it a thousand times."
      picture={
        <LessonGraph board={board} appearance={appearance}>
          <Chart spec={spec} height={14} />
        </LessonGraph>
      }
      controls={
        <>
          <Slider
            label="Your guess"
            values={tenths(1, size)}
            value={guess}
            format={people}
            disabled={goal >= ENOUGH_RUNS}
            onChange={setGuess}
          />
          <div class="choices">
            <Button icon="dice" onClick={() => run(1)}>
              Run once
            </Button>
            <Button icon="play" onClick={() => run(ENOUGH_RUNS)}>
              Run {formatCount(ENOUGH_RUNS)} times
            </Button>
          </div>
        </>
      }
      reply={histogram && exact && replyToRuns(histogram, guess, exact.reached)}
      formulas={[
        [
          String.raw`\mathbb{E}[I(S)] = \sum_{\phi} p(\phi)\, I_\phi(S)`,
          "For each world φ, count the people I that the seeds S reach, and weigh that by the world’s chance p.",
        ],
      ]}
    >
      <p>
        On a lucky day, Su’s news gets to most of the village. On a bad day, to nobody else. To plan
        anything, you need a number that does not depend on the day.
      </p>
    </StoryLayout>
  );
}
