import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { nodesIn } from "../../../design/collections";
import { formatNumber, people } from "../../../design/format";
import { Gauge } from "../../../parts/decision/Gauge";
import { useAudience } from "../../../parts/graph/useAudience";
import { type Board, type Boards, inWorld } from "../../../parts/lesson/boards";
import { Choices } from "../../../parts/lesson/controls";
import { LessonGraph, useTargets } from "../../../parts/lesson/LessonGraph";
import { useTrace } from "../../../parts/lesson/questions";
import { RunCaption, useReplay } from "../../../parts/lesson/RunPicture";
import { type Reply, StoryLayout } from "../../../parts/lesson/StoryLayout";
import { Term } from "../../../parts/lesson/Term";
import { nameIn } from "../../../parts/player/narration";
import { useAppearance } from "../../../parts/player/RunGraph";
import { type Examination, examinationAt, type Trace } from "../../../parts/player/trace";
import { useEvidence } from "../../../parts/player/useEvidence";

/** One in which the first cascade makes one target a bad deal and reaches another for free. */
const WORLD = 1;
const [PAY, PASS] = ["Pay", "Turn down"];

/** ADG's run, and each examination in it with its verdict. */
function useDecisions(village: Board): [Trace, Examination[]] {
  const trace = useTrace(useMemo(() => inWorld(village, WORLD), [village]));
  const decisions = trace.steps.flatMap(
    ({ event }, place) => (event.kind === "decide" && examinationAt(trace, place + 1)) || [],
  );
  return [trace, decisions];
}

export function FrontAndRear({ village: board }: Boards): JSX.Element {
  const [trace, [first]] = useDecisions(board);
  const [guess, setGuess] = useState<string | null>(null);
  const [{ node, cost }, ...others] = board.targets;
  const name = nameIn(trace, node);
  const isRight = guess === "Fewer";
  const rivals = nodesIn(others);
  const appearance = useTargets(board.targets, guess ? rivals : [], node);
  const audience = useAudience(board, {
    seeds: [node],
    gone: [],
    chosen: [],
    rivals: isRight ? rivals : [],
  });
  const round = first?.rounds[0];
  const reply = (): Reply | null => {
    if (!guess || !round?.rear) return null;
    if (!isRight) {
      const text = `Look at the arrows around ${name}. With the others paid, ${name} and ${name}’s friends have probably heard already. Try again.`;
      return { tone: "again", text };
    }
    const text = (
      <>
        Only {formatNumber(round.rear.value)}, the ink that stays strong. The others do the rest of
        the job. This gloomy number is the <Term of="rear" />. What {name} is really worth lies
        between the two.
      </>
    );
    return { tone: "done", text };
  };
  return (
    <StoryLayout
      title="An optimist and a pessimist"
      task={`Now suppose you pay the other four as well. How many people does ${name} add then?`}
      picture={
        <LessonGraph
          board={board}
          appearance={appearance}
          audience={audience}
          legend={["alone", "shared"]}
          legendNames={{ alone: `would hear ${isRight ? "only " : ""}from ${name}` }}
        >
          <div class="with-gauge without-midpoint">
            {round && (
              <Gauge
                examination={{
                  cost,
                  rounds: [isRight ? round : { ...round, rear: null }],
                  allRounds: [round],
                }}
              />
            )}
          </div>
        </LessonGraph>
      }
      controls={
        <Choices labels={["Fewer", "Just as many", "More"]} chosen={guess} onChoose={setGuess} />
      }
      reply={reply()}
      formulas={[
        [
          String.raw`\begin{aligned} f &= \mathbb{E}[I(u)] \\ r &= \mathbb{E}[I(T)] - \mathbb{E}[I(T \setminus \{u\})] \end{aligned}`,
          "Front f and rear r of the target u, on the residual graph. T is u with the targets still waiting.",
        ],
      ]}
    >
      <p>
        Back in the village: is {name} worth {formatNumber(cost)}? That depends on whom else you
        pay, and you have not decided yet.
      </p>
      <p>
        If you pay nobody else, {name} adds {round ? people(round.front.value) : "…"}: all the ink
        in the picture. This hopeful number is the <Term of="front" />.
      </p>
    </StoryLayout>
  );
}

function explain({ cost, rounds: [{ front, rear }], verdict }: Examination): string {
  const ends = [front.value, rear?.value ?? 0].map(formatNumber);
  const side = verdict?.select ? "reaches" : "falls short of";
  const middle =
    ends[0] === ends[1]
      ? `Both agree on ${ends[0]}, which`
      : `Halfway between ${ends.join(" and ")}`;
  return `${middle} ${side} the cost of ${formatNumber(cost)}.`;
}

export function PredictDecisions({ village: board }: Boards): JSX.Element {
  const [trace, decisions] = useDecisions(board);
  const [solved, setSolved] = useState(0);
  const [isWrong, setWrong] = useState(false);
  const open: Examination | undefined = decisions[solved];
  const goal = open?.roundCursor ?? trace.steps.length;
  // An answer has its verdict at once, and the first question needs no lead-in.
  const answered = solved === 0 ? goal : decisions[solved - 1].roundCursor + 1;
  const cursor = useReplay(trace, goal, answered);
  const evidence = useEvidence(trace, cursor, true);
  const isAsking = open !== undefined && cursor === goal;
  const shown = decisions.findLast(({ roundCursor }) => roundCursor <= cursor);
  const answer = (label: string): void => {
    const isRight = (label === PAY) === open?.verdict?.select;
    setWrong(!isRight);
    if (isRight) setSolved(solved + 1);
  };
  const reply = (): Reply | null => {
    if (isWrong && open) return { tone: "again", text: `Look at the diamond. ${explain(open)}` };
    if (solved === 0) return null;
    const previous = decisions[solved - 1];
    if (open || cursor < goal) {
      return {
        tone: "note",
        text: `Right about ${nameIn(trace, previous.node)}. ${explain(previous)}`,
      };
    }
    const text = (
      <>
        You have just run <Term of="ADG" />, adaptive double greedy. It looks at each target once,
        and it works out front and rear afresh on whoever is left.
      </>
    );
    return { tone: "done", text };
  };
  return (
    <StoryLayout
      title="Meet in the middle"
      task={
        isAsking
          ? `${nameIn(trace, open.node)} asks ${formatNumber(open.cost)}. What does the rule say?`
          : solved > 0 && (cursor < goal ? "Watch what follows." : "Every target has had a turn.")
      }
      picture={
        <LessonGraph
          board={board}
          appearance={useAppearance(trace, cursor)}
          audience={evidence.audience}
          legend={["alone", "shared", "lost"]}
        >
          <div class="if-there-is-room">
            <RunCaption
              trace={trace}
              cursor={isAsking || solved > 0 ? cursor : 0}
              evidence={evidence}
            />
          </div>
          <div class={`with-gauge${isAsking && !isWrong ? " without-midpoint" : ""}`}>
            {shown && <Gauge examination={shown} />}
          </div>
        </LessonGraph>
      }
      controls={<Choices labels={[PAY, PASS]} disabled={!isAsking} onChoose={answer} />}
      reply={reply()}
      known={["double greedy"]}
      formulas={[
        [
          String.raw`f - c \ge c - r \iff \frac{f + r}{2} \ge c`,
          "On the left, as the paper has it: paying gains at least as much as turning down. On the right, the same thing as a midpoint.",
        ],
      ]}
    >
      <p>
        Paying gains at most the <Term of="front" /> less the cost. Turning down saves at most the
        cost less the <Term of="rear" />. Take the larger hope, and you give up the smaller one.
      </p>
      <p>
        The two are equal when the cost is exactly halfway. So pay if the <Term of="midpoint" />{" "}
        reaches the cost.
      </p>
    </StoryLayout>
  );
}
