import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { ChartSpec } from "../../../../package/bindings/chartTypes";
import type { Backwards, NodeId, ReverseSet } from "../../../../package/bindings/types";
import { Button } from "../../../design/Button";
import { formatCount, formatList, formatNumber, plural } from "../../../design/format";
import { Chart } from "../../../parts/chart/Chart";
import { patchOf } from "../../../parts/decision/ReverseSets";
import type { Appearance, Patch } from "../../../parts/graph/appearance";
import { type Board, type Boards, nodeNamed } from "../../../parts/lesson/boards";
import { pointsOf } from "../../../parts/lesson/charts";
import { Choices } from "../../../parts/lesson/controls";
import { Caption, LessonGraph, UnderGraph } from "../../../parts/lesson/LessonGraph";
import { type Reply, StoryLayout } from "../../../parts/lesson/StoryLayout";
import { Term } from "../../../parts/lesson/Term";
import { useCount, useSampleCount } from "../../../parts/lesson/useCount";
import { useTaught } from "../../../parts/lesson/useEngine";

/** Its first sets are large enough to watch grow, and there are both hits and misses. */
const RANDOM_SEED = 43;
const SETS_TO_JUDGE = 3;
const ARC_MILLISECONDS = 700;
const ENOUGH_SETS = 1000;
const MOST_SETS = 50_000;

function useSampledBoard(village: Board): Board {
  return useMemo(() => ({ ...village, setup: { ...village.setup, seed: RANDOM_SEED } }), [village]);
}

/** The first `arcs` of a set, in the colour of `outcome`. */
function useSetOnShow(
  seed: NodeId,
  set?: ReverseSet,
  arcs = set?.arcs.length,
  outcome: Patch["outcome"] | undefined = set?.mark,
): Appearance {
  return useMemo(() => {
    const part = set &&
      outcome && { ...patchOf({ ...set, arcs: set.arcs.slice(0, arcs) }), outcome };
    return { nodes: new Map([[seed, { role: "target" }]]), arcs: [], patches: part && [part] };
  }, [seed, set, arcs, outcome]);
}

function narrateSet({ network: { labels } }: Board, set: ReverseSet, arcs: number): string {
  const root = labels[set.root];
  if (set.arcs.length === 0)
    return `The die picks ${root}. In this world, nobody else’s word gets there.`;
  const told = set.arcs
    .slice(0, arcs)
    .map(([tail, head]) => `${labels[tail]} would tell ${labels[head]}`);
  return `The die picks ${root}. ${arcs > 0 ? `${formatList(told, 12)}.` : "Who would pass it on?"}`;
}

export function GrowOneSet({ village }: Boards): JSX.Element {
  const board = useSampledBoard(village);
  const seed = nodeNamed(board, "Su");
  const [drawn, setDrawn] = useState(0);
  const [guess, setGuess] = useState<string | null>(null);
  const [answer, isFresh] = useTaught(
    "backwards",
    board,
    drawn > 0 ? { seed, count: drawn } : null,
  );
  const set = isFresh ? answer?.latest : undefined;
  const arcs = useCount(set?.arcs.length ?? 0, () => ARC_MILLISECONDS, set);
  const isGrown = arcs === set?.arcs.length;
  const isHit = set?.mark === "hit";
  const isRight = guess !== null && (guess === "Yes") === isHit;
  // Until it is judged, a set has a colour that gives nothing away.
  const appearance = useSetOnShow(seed, set, arcs, isRight ? set?.mark : "covered");
  const root = set && board.network.labels[set.root];
  const draw = (): void => {
    setGuess(null);
    setDrawn(drawn + 1);
  };
  const reply = (): Reply | null => {
    if (!guess || !answer) return null;
    if (!isRight) {
      const text = `The patch holds everyone whose word would get to ${root} in this world. Is Su in it?`;
      return { tone: "again", text };
    }
    const verdict = isHit ? "A hit: Su is in the patch." : "A miss: Su is outside the patch.";
    if (drawn < SETS_TO_JUDGE || answer.hits === 0 || answer.hits === drawn) {
      return { tone: "note", text: `Right. ${verdict} Pick another.` };
    }
    const text = (
      <>
        {verdict} Such a patch is an <Term of="RR set" />. The more people Su tends to reach, the
        more often Su turns up in one.
      </>
    );
    return { tone: "done", text };
  };
  const isAsking = drawn > 0 && !isRight;
  return (
    <StoryLayout
      title="Who could have told you?"
      task={
        isAsking && root
          ? `If you had paid Su, would ${root} have heard in this world?`
          : "How far does Su reach? Pick someone at random, and watch the patch grow."
      }
      picture={
        <>
          <LessonGraph board={board} appearance={appearance} />
          <UnderGraph>
            <Caption>{set ? narrateSet(board, set, arcs) : "Nobody has been picked yet."}</Caption>
          </UnderGraph>
        </>
      }
      controls={
        <div class="choices">
          <Button icon="dice" disabled={isAsking} onClick={draw}>
            Pick someone
          </Button>
          <Choices
            labels={["Yes", "No"]}
            chosen={guess}
            disabled={!isGrown || isRight}
            onChoose={setGuess}
          />
        </div>
      }
      reply={reply()}
    >
      <p>
        Front and rear are averages over every world, and a real network has far too many worlds to
        list. So we take a poll.
      </p>
      <p>
        Pick one person and walk the arrows <em>backwards</em>, tossing each arrow’s coin on the
        way.
      </p>
    </StoryLayout>
  );
}

function estimateChart(size: number, exact?: number, answer?: Backwards): ChartSpec {
  const references = exact ? [{ value: exact, label: "" }] : [];
  const drawn = answer?.estimates.at(-1)?.[0] ?? 0;
  return {
    title: "The estimate, and (dashed) Su’s exact spread",
    x: { label: "RR sets", log: true, min: 1, max: Math.max(drawn, ENOUGH_SETS) },
    y: { label: "People", min: 0, max: size, references },
    series: [{ name: "", mark: "line", points: pointsOf(answer?.estimates) }],
  };
}

export function SettleTheEstimate({ village }: Boards): JSX.Element {
  const board = useSampledBoard(village);
  const seed = nodeNamed(board, "Su");
  const size = board.network.labels.length;
  const [goal, setGoal] = useState(0);
  const count = useSampleCount(goal);
  const [answer] = useTaught("backwards", board, count > 0 ? { seed, count } : null);
  const [exact] = useTaught("worth", board, { seeds: [seed] });
  const spec = useMemo(() => estimateChart(size, exact?.reached, answer), [answer, exact]);
  const [drawn, estimate] = answer?.estimates.at(-1) ?? [0, 0];
  const reply = (): Reply | null => {
    if (!exact || drawn === 0) return null;
    if (drawn < ENOUGH_SETS)
      return { tone: "note", text: goal < ENOUGH_SETS ? "Still jumpy. Draw more." : "Drawing…" };
    const text = `Walking backwards gives ${formatNumber(estimate)}, and the exact spread is ${formatNumber(exact.reached)}. Better still, the very same sets measure Bo, Cy or any team: just count other hits.`;
    return { tone: "done", text };
  };
  return (
    <StoryLayout
      title="Count the hits"
      task="Draw sets until the estimate stops jumping about."
      picture={
        <>
          <LessonGraph board={board} appearance={useSetOnShow(seed, answer?.latest)} />
          <UnderGraph>
            <p class="figure-number">
              {plural(answer?.hits ?? 0, "hit")} in {plural(drawn, "set")}, times {size} people
              <b data-testid="estimate">{answer ? formatNumber(estimate) : "?"}</b>
            </p>
            <Chart spec={spec} height={13} />
          </UnderGraph>
        </>
      }
      controls={
        <div class="choices">
          {[1, 10, ENOUGH_SETS].map((more) => (
            <Button key={more} onClick={() => setGoal(Math.min(goal + more, MOST_SETS))}>
              Draw {formatCount(more)}
            </Button>
          ))}
        </div>
      }
      reply={reply()}
      formulas={[
        [
          String.raw`\mathbb{E}[I(S)] \approx n \cdot \frac{\operatorname{Cov}(S)}{\theta}`,
          "Of θ RR sets, Cov(S) hold one of the seeds S. The network has n people.",
        ],
      ]}
    >
      <p>
        If Su is in half of the <Term of="RR set">RR sets</Term>, then Su reaches about half of the
        village. So the share of hits, times the number of people, estimates Su’s{" "}
        <Term of="expected spread" />.
      </p>
    </StoryLayout>
  );
}
