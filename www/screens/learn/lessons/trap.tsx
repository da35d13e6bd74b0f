import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Button } from "../../../design/Button";
import { formatNumber } from "../../../design/format";
import { Chart } from "../../../parts/chart/Chart";
import { seedingOf } from "../../../parts/graph/appearance";
import { useAudience } from "../../../parts/graph/useAudience";
import { type Board, type Boards, nodeNamed, withSetup } from "../../../parts/lesson/boards";
import { barsAgainst } from "../../../parts/lesson/charts";
import { Choices } from "../../../parts/lesson/controls";
import { LessonGraph, useTargets } from "../../../parts/lesson/LessonGraph";
import { useExact, useTaught, useTrace } from "../../../parts/lesson/questions";
import { RunPicture, useReplay } from "../../../parts/lesson/RunPicture";
import { type Reply, StoryLayout } from "../../../parts/lesson/StoryLayout";
import { Term } from "../../../parts/lesson/Term";
import { Totals } from "../../../parts/player/Totals";
import { shareOf } from "./howGood";

const [SURE, CHEAP, BOTH] = ["Pay u", "Pay w", "Try w, then u if it fails"];
const [WORKS, FAILS] = ["w works", "w fails"];

export function TheTrap({ trap: board }: Boards): JSX.Element {
  const [u, w, a] = ["u", "w", "a"].map((name) => nodeNamed(board, name));
  const exact = useExact(board);
  const [guess, setGuess] = useState<string | null>(null);
  const seeds = guess ? [guess === SURE ? u : w] : [];
  const [alone, isFresh] = useTaught("worth", board, { seeds });
  const audience = useAudience(board, { seeds, gone: [], chosen: [], rivals: [] });
  const appearance = useTargets(board.targets, seeds);

  const trace = useTrace(board);
  const [halves, setHalves] = useState(0);
  const right = trace.steps.findIndex(({ event }) => event.kind === "examine" && event.node === a);
  const goal = [0, right, trace.steps.length][halves];
  const cursor = useReplay(trace, goal);
  const isOver = halves === 2 && cursor === goal;
  const spec = useMemo(
    () =>
      exact &&
      barsAgainst(
        "Average profit",
        [
          ["Perfect", exact.optimal_profit],
          ["ADG", exact.adg_profit],
        ],
        ["A third", exact.optimal_profit / 3],
      ),
    [exact],
  );
  const reply = (): Reply | null => {
    if (!guess || !exact || !alone || !isFresh || cursor < goal) return null;
    const profit = formatNumber(alone.profit);
    if (guess === SURE)
      return { tone: "again", text: `That makes a profit of ${profit}. But w is so cheap…` };
    if (guess === CHEAP) {
      const text = `Good: ${profit} on average. But when w fails, the whole crowd is still there to be won.`;
      return { tone: "again", text };
    }
    if (halves === 0) return { tone: "note", text: "Yes. Now see what ADG does." };
    if (halves === 1) {
      const text =
        "ADG met u first. Half of the ink in u’s crowd stayed strong, which was just enough, so it paid. That left w nobody to win.";
      return { tone: "note", text };
    }
    const text = `On the right it turned down a, counting on b, and then had to pay the dearer b. In all it earns ${formatNumber(exact.adg_profit)} of a possible ${formatNumber(exact.optimal_profit)}: ${shareOf(exact)}, less than a third. So the claim, as stated, is false.`;
    return { tone: "done", text };
  };
  return (
    <StoryLayout
      title="A trap for greedy"
      task={
        guess === BOTH
          ? "Watch ADG, one half at a time."
          : "On the left, u is sure but dear, and w is cheap but works half the time. What is the best plan?"
      }
      picture={
        halves === 0 ? (
          <LessonGraph
            board={board}
            appearance={appearance}
            audience={audience}
            seedingOf={seedingOf}
          />
        ) : (
          <RunPicture board={board} trace={trace} cursor={cursor} legend={["alone", "shared"]}>
            {isOver && spec && <Chart spec={spec} height={8} />}
          </RunPicture>
        )
      }
      controls={
        guess === BOTH ? (
          <Button
            icon="play"
            disabled={right < 0 || cursor < goal || isOver}
            onClick={() => setHalves(halves + 1)}
          >
            Watch the {halves === 0 || cursor < right ? "left" : "right"} half
          </Button>
        ) : (
          <Choices labels={[SURE, CHEAP, BOTH]} chosen={guess} onChoose={setGuess} />
        )
      }
      reply={reply()}
      known={["approximation ratio"]}
      formulas={[
        [
          String.raw`\Lambda(\text{ADG}) \overset{?}{\ge} \tfrac{1}{3}\, \Lambda(\pi^*)`,
          "The paper’s Theorem 1, where π* is the best policy. Its proof treats that policy’s seeds as fixed, but they depend on luck that ADG has not seen.",
        ],
      ]}
    >
      <p>
        <Term of="the paper">The paper</Term> claims that ADG earns at least a third of what the
        perfect player earns, whenever paying every target would not make a loss. This network meets
        that condition.
      </p>
    </StoryLayout>
  );
}

/** The trap under the planner, with the luck of its one uncertain arc set by hand. */
function withLuck(trap: Board, live: boolean): Board {
  const forced = [{ tail: nodeNamed(trap, "w"), head: nodeNamed(trap, "h"), live }];
  return withSetup(trap, { policy: "planner", forced });
}

export function TheWayOut({ trap }: Boards): JSX.Element {
  const [luck, setLuck] = useState<string | null>(null);
  const [watched, setWatched] = useState<string[]>([]);
  const worlds = useMemo(() => [true, false].map((live) => withLuck(trap, live)), [trap]);
  const board = worlds[luck === FAILS ? 1 : 0];
  const trace = useTrace(board);
  const cursor = useReplay(trace, luck ? trace.steps.length : 0);
  const exact = useExact(trap);
  const [lucky, unlucky] = [useTrace(worlds[0]).steps.at(-1), useTrace(worlds[1]).steps.at(-1)];
  const reply = (): Reply | null => {
    if (!exact || !lucky || !unlucky || cursor === 0 || cursor < trace.steps.length) return null;
    const [most, least] = [lucky, unlucky].map(({ profit }) => formatNumber(profit));
    if (watched.length < 2)
      return {
        tone: "note",
        text: `That earned ${luck === WORKS ? most : least}. Now try the other luck.`,
      };
    const text = `It earns ${most} when w works. When w fails it adds u to its plan, and earns ${least}. On average the perfect player earns ${formatNumber(exact.optimal_profit)}, exactly halfway, and ADG ${formatNumber(exact.adg_profit)}. The planner is not perfect everywhere, but it is out of this trap.`;
    return { tone: "done", text };
  };
  const choose = (label: string): void => {
    setLuck(label);
    setWatched([...new Set([...watched, label])]);
  };
  return (
    <StoryLayout
      title="The way out"
      task="You decide the luck. Watch the plan in both worlds."
      picture={
        <RunPicture
          board={board}
          trace={trace}
          cursor={cursor}
          legend={["target", "planned", "chosen", "seed"]}
        >
          <Totals trace={trace} cursor={cursor} />
        </RunPicture>
      }
      controls={<Choices labels={[WORKS, FAILS]} chosen={luck} onChoose={choose} />}
      reply={reply()}
    >
      <p>
        ADG fell because it meets each target once, in a set order. The <Term of="planner" /> weighs
        them all together, pays one, looks, and plans again. Nobody is turned down for good.
      </p>
    </StoryLayout>
  );
}
