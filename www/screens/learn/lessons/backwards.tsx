import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { ChartSpec } from "../../../../package/bindings/chartTypes";
import type { Backwards, NodeId, ReverseSet } from "../../../../package/bindings/types";
import { Button } from "../../../design/Button";
import { formatCount, formatList, formatNumber, plural } from "../../../design/format";
import { Chart } from "../../../parts/chart/Chart";
import type { Appearance } from "../../../parts/graph/appearance";
import type { LegendEntry } from "../../../parts/graph/Legend";
import { useAudience } from "../../../parts/graph/useAudience";
import { type Board, type Boards, nodeNamed, withSetup } from "../../../parts/lesson/boards";
import { pointsOf } from "../../../parts/lesson/charts";
import { Choices } from "../../../parts/lesson/controls";
import { Caption, LessonGraph } from "../../../parts/lesson/LessonGraph";
import { useTaught } from "../../../parts/lesson/questions";
import { type Reply, StoryLayout, type StoryProps } from "../../../parts/lesson/StoryLayout";
import { Term } from "../../../parts/lesson/Term";
import { useCount, useSampleCount } from "../../../parts/lesson/useCount";

/** Its first sets are large enough to watch grow, and there are both hits and misses. */
const RANDOM_SEED = 43;
const SETS_TO_JUDGE = 3;
const GROWTH_MILLISECONDS = 2200;
const ENOUGH_SETS = 1000;
const MOST_SETS = 50_000;

function useSampledBoard(village: Board): Board {
  return useMemo(() => withSetup(village, { seed: RANDOM_SEED }), [village]);
}

const LEGEND: LegendEntry[] = ["sample", "failed"];
const LEGEND_NAMES = { sample: "the person asked", failed: "the coin says no" };

/** The person in question, and any rivals, as squares with no price. */
function useSquares(seed: NodeId, rivals: NodeId[]): Appearance {
  return useMemo(
    () => ({
      nodes: new Map([seed, ...rivals].map((node) => [node, { role: "target" }])),
      arcs: [],
      focus: rivals.length > 0 ? seed : null,
    }),
    [seed, rivals.join()],
  );
}

function narrateSet({ network: { labels } }: Board, set: ReverseSet, isGrown: boolean): string {
  const opening = `The die picks ${labels[set.root]}.`;
  if (!isGrown) return `${opening} Who would pass it on?`;
  if (set.arcs.length === 0) return `${opening} In this world, nobody else’s word gets there.`;
  const told = set.arcs.map(([tail, head]) => `${labels[tail]} would tell ${labels[head]}`);
  return `${opening} ${formatList(told, 12)}.`;
}

export function GrowOneSet({ village }: Boards): JSX.Element {
  const board = useSampledBoard(village);
  const seed = nodeNamed(board, "Su");
  const [drawn, setDrawn] = useState(0);
  const [guess, setGuess] = useState<string | null>(null);
  const [answer, isFresh] = useTaught(
    "backwards",
    board,
    drawn > 0 ? { seed, rivals: [], count: drawn } : null,
  );
  const set = isFresh ? answer?.latest : undefined;
  const isGrown = useCount(set ? 1 : 0, () => GROWTH_MILLISECONDS, set) === 1;
  const isHit = set?.mark === "hit";
  const isRight = guess !== null && (guess === "Yes") === isHit;
  // Until it is judged, a set has a colour that gives nothing away.
  const walk = useMemo(
    () => set && { set, mark: isRight ? set.mark : null, milliseconds: GROWTH_MILLISECONDS },
    [set, isRight],
  );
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
        {verdict} Such a patch is a reverse-reachable set, or <Term of="RR set" />: all who can be
        reached by walking the arrows in reverse. The more people Su tends to reach, the more often
        Su turns up in one.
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
        <LessonGraph
          board={board}
          appearance={useSquares(seed, [])}
          walk={walk}
          legend={LEGEND}
          legendNames={LEGEND_NAMES}
        >
          <Caption>
            {set ? narrateSet(board, set, isGrown) : drawn === 0 && "Nobody has been picked yet."}
          </Caption>
        </LessonGraph>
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
      known={["reverse influence sampling"]}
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

function estimateChart(title: string, most: number, exact?: number, answer?: Backwards): ChartSpec {
  const references = exact ? [{ value: exact, label: "" }] : [];
  const drawn = answer?.estimates.at(-1)?.[0] ?? 0;
  return {
    title: `The estimate, and (dashed) ${title}`,
    x: { label: "RR sets", log: true, min: 1, max: Math.max(drawn, ENOUGH_SETS) },
    y: { label: "", min: 0, max: most, references },
    series: [{ name: "", mark: "line", points: pointsOf(answer?.estimates) }],
  };
}

interface Counting extends Pick<StoryProps, "picture" | "controls"> {
  /** `conclude` gets the estimate and the exact value, once there are enough sets. */
  replyWith: (conclude: (estimate: string, exact: string) => string) => Reply | null;
}

/** Draws sets on request, which paint what `name` adds to `rivals` and settle on its exact value. */
function useCounting(village: Board, name: string, rivals: NodeId[]): Counting {
  const board = useSampledBoard(village);
  const seed = nodeNamed(board, name);
  const size = board.network.labels.length;
  const [goal, setGoal] = useState(0);
  const count = useSampleCount(goal);
  const [answer] = useTaught("backwards", board, count > 0 ? { seed, rivals, count } : null);
  const exact = useAudience(board, { seeds: [seed], gone: [], chosen: [], rivals })?.rear;
  const [drawn, estimate] = answer?.estimates.at(-1) ?? [0, 0];
  const isRear = rivals.length > 0;
  const spec = useMemo(
    () =>
      estimateChart(`the exact ${isRear ? "rear" : "spread"}`, isRear ? 1 : size, exact, answer),
    [answer, exact],
  );
  const walk = useMemo(
    () =>
      answer && {
        set: answer.latest,
        mark: answer.latest.mark,
        milliseconds: drawn < goal ? 0 : 900,
      },
    [answer],
  );
  return {
    picture: (
      <LessonGraph
        board={board}
        appearance={useSquares(seed, rivals)}
        audience={answer?.audience}
        walk={walk}
        legend={isRear ? ["alone", "shared"] : ["alone", "failed"]}
        legendNames={{ ...LEGEND_NAMES, alone: "hits", shared: `${name}, but a rival too` }}
      >
        <p class="figure-number">
          {plural(answer?.hits ?? 0, "hit")} in {plural(drawn, "set")}, times {size} people
          <b data-testid="estimate">{answer ? formatNumber(estimate) : "?"}</b>
        </p>
        <Chart spec={spec} height={11} columns={["RR sets", "People"]} />
      </LessonGraph>
    ),
    controls: (
      <div class="choices">
        {[1, 10, ENOUGH_SETS].map((more) => (
          <Button key={more} onClick={() => setGoal(Math.min(goal + more, MOST_SETS))}>
            Draw {formatCount(more)}
          </Button>
        ))}
      </div>
    ),
    replyWith: (conclude) => {
      if (exact === undefined || drawn === 0) return null;
      if (drawn >= ENOUGH_SETS)
        return { tone: "done", text: conclude(formatNumber(estimate), formatNumber(exact)) };
      return goal < ENOUGH_SETS ? { tone: "note", text: "Still jumpy. Draw more." } : null;
    },
  };
}

export function SettleTheEstimate({ village }: Boards): JSX.Element {
  const { replyWith, ...shown } = useCounting(village, "Su", []);
  return (
    <StoryLayout
      {...shown}
      title="Count the hits"
      task="Draw sets until the estimate stops jumping about."
      reply={replyWith(
        (estimate, exact) =>
          `Walking backwards gives ${estimate}, and the exact spread is ${exact}. Better still, the very same sets measure Bo, Cy or any team: just count other hits.`,
      )}
      formulas={[
        [
          String.raw`\mathbb{E}[I(S)] \approx n \cdot \frac{\operatorname{Cov}(S)}{\theta}`,
          "Of θ RR sets, Cov(S) hold one of the seeds S. The network has n people.",
        ],
      ]}
    >
      <p>
        If Su is in half of the <Term of="RR set">RR sets</Term>, Su reaches about half of the
        village. Each hit adds ink to the person who was asked, so the sets paint Su’s{" "}
        <Term of="audience" />.
      </p>
    </StoryLayout>
  );
}

export function SampleARear({ village }: Boards): JSX.Element {
  const { replyWith, ...shown } = useCounting(
    village,
    "Ed",
    village.targets.slice(1).map(({ node }) => node),
  );
  return (
    <StoryLayout
      {...shown}
      title="A poll for the pessimist"
      task="Draw sets, and watch how few of those that hold Ed hold no other square."
      reply={replyWith(
        (estimate, exact) =>
          `The strong hits give ${estimate}, and Ed’s exact rear is ${exact}. With the faint ones they give the front. That is all that double greedy needs, on a network of any size.`,
      )}
      formulas={[
        [
          String.raw`r \approx n \cdot \frac{\operatorname{Cov}(T) - \operatorname{Cov}(T \setminus \{u\})}{\theta}`,
          "The sets that hold u, and no other of the targets T.",
        ],
      ]}
    >
      <p>
        Ed’s <Term of="rear" /> is those who would hear from Ed and from no other target. So now a
        set is a hit only if it holds Ed and no other square.
      </p>
    </StoryLayout>
  );
}
