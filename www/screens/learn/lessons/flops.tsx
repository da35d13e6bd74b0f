import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { ChartSpec } from "../../../../package/bindings/chartTypes";
import type { NodeId, Strength } from "../../../../package/bindings/types";
import { Button } from "../../../design/Button";
import { formatCount, formatNumber, people, plural } from "../../../design/format";
import { Chart } from "../../../parts/chart/Chart";
import { type Board, type Boards, withSetup } from "../../../parts/lesson/boards";
import { Choices } from "../../../parts/lesson/controls";
import { Caption, LessonGraph } from "../../../parts/lesson/LessonGraph";
import { useTrace } from "../../../parts/lesson/questions";
import { type Reply, StoryLayout } from "../../../parts/lesson/StoryLayout";
import { Term } from "../../../parts/lesson/Term";
import { wavePause } from "../../../parts/lesson/useCascade";
import { useCount } from "../../../parts/lesson/useCount";
import { nameIn } from "../../../parts/player/narration";
import { useAppearance } from "../../../parts/player/RunGraph";
import { Totals } from "../../../parts/player/Totals";
import { beliefsAt, stepAt, type Trace } from "../../../parts/player/trace";
import { BeliefPlot } from "../../../parts/strength/BeliefPlot";
import { formatStrengths } from "../../../parts/strength/words";
import { describeLead } from "../replies";

/** The true strength of the town where word travels badly. */
const WEAK = 0.4;
/** What the planner that learns is told. */
const RANGE: Strength = { low: 0.25, high: 1.5 };
/** One in which learning saves, and costs, about what it does on average. */
const WORLD = 1;
/** How long a finished cascade stays before the next payment. */
const REST_MILLISECONDS = 700;
const [SOON, NEVER] = ["After a flop or two", "It pays flop after flop"];

/** The planner's run where the strength is `truth`. Without a range, it trusts the guess. */
function usePlanner(town: Board, truth: number, strength?: Strength): Trace {
  const setup = { policy: "planner", world: WORLD, true_strength: truth, strength } as const;
  return useTrace(useMemo(() => withSetup(town, setup), [town, truth]));
}

interface Payment {
  node: NodeId;
  fee: number;
  /** In people, the one who is paid included. */
  expected: number;
  reached: number;
  /** The cursors of its plan, and of the end of its cascade. */
  start: number;
  end: number;
}

function paymentsOf({ steps }: Trace): Payment[] {
  return steps.flatMap(({ event, reached }, at) => {
    if (event.kind !== "plan" || event.now.length === 0) return [];
    const { node, cost: fee, people: expected } = event.now[0];
    const last = steps.findIndex((step, later) => later > at && step.event.kind === "remove");
    return {
      node,
      fee,
      expected,
      reached: steps[last].reached - reached,
      start: at + 1,
      end: last + 1,
    };
  });
}

const profitOf = ({ steps }: Trace): number => steps.at(-1)?.profit ?? 0;

function outcomeOf(trace: Trace): string {
  const profit = profitOf(trace);
  return `pays ${people(paymentsOf(trace).length)} and ${profit < 0 ? "loses" : "earns"} ${formatNumber(Math.abs(profit))}`;
}

/** Plays cascades up to `goal`, with no stop for sentences. */
function usePayments(trace: Trace, goal: number): number {
  const pause = (cursor: number): number => {
    const kind = stepAt(trace, cursor)?.event.kind;
    return kind === "remove" ? REST_MILLISECONDS : kind ? wavePause(trace, cursor) / 2 : 0;
  };
  return useCount(goal, pause, trace.setup);
}

/** `all` sets the axes, so that they stay still while the bars come in. */
function flopChart(trace: Trace, all: Payment[], shown: number): ChartSpec {
  const series = (of: "expected" | "reached") =>
    all.slice(0, shown).map((payment, x) => ({ x, y: payment[of] }));
  const most = Math.max(0, ...all.flatMap(({ expected, reached }) => [expected, reached]));
  return {
    title: "People per payment, and (dashed) the fee",
    x: { label: "", categories: trace.targets.map((_, place) => String(place + 1)) },
    y: {
      label: "",
      min: 0,
      max: 1.1 * most,
      references: [{ value: trace.targets[0].cost, label: "" }],
    },
    series: [
      { name: "Reached", mark: "bars", points: series("reached") },
      { name: "Expected", mark: "points", points: series("expected") },
    ],
  };
}

export function Trusting({ town }: Boards): JSX.Element {
  const trace = usePlanner(town, WEAK);
  const [bet, setBet] = useState<string | null>(null);
  const cursor = usePayments(trace, bet ? trace.steps.length : 0);
  const payments = paymentsOf(trace);
  const shown = payments.filter(({ end }) => end <= cursor).length;
  const spec = useMemo(() => flopChart(trace, payments, shown), [trace.steps, shown]);
  const reply = (): Reply | null => {
    if (cursor === 0 || cursor < trace.steps.length) return null;
    const flops = payments.filter(({ reached, fee }) => reached < fee).length;
    const isRight = (bet === NEVER) === flops > 2;
    const text = `It ${outcomeOf(trace)}, with ${plural(flops, "flop")}. It reads each one as bad luck. Worse, a flop leaves the town almost untouched, so the other targets still look worth their fee.`;
    return { tone: isRight ? "done" : "lost", text };
  };
  return (
    <StoryLayout
      title="Flop after flop"
      task="A flop reaches fewer people than its fee. When does the planner give up? Place your bet."
      picture={
        <LessonGraph board={town} appearance={useAppearance(trace, cursor)} isCrowded>
          <Totals trace={trace} cursor={cursor} />
          <Chart spec={spec} height={12} columns={["Payment", "People"]} />
        </LessonGraph>
      }
      controls={
        <Choices labels={[SOON, NEVER]} chosen={bet} disabled={bet !== null} onChoose={setBet} />
      }
      reply={reply()}
    >
      <p>
        In this town, {people(town.targets.length)} will spread the word for {town.targets[0].cost}{" "}
        each. The <Term of="planner" /> trusts your guess, which is a <Term of="strength" /> of 1.
      </p>
      <p>But the true strength is {WEAK}, and nobody tells it so.</p>
    </StoryLayout>
  );
}

/** The runs of the planner that learns and of the one that trusts, in one town. */
function useRivals(town: Board, truth: number): Trace[] {
  return [usePlanner(town, truth, RANGE), usePlanner(town, truth)];
}

function leadOf([learning, trusting]: Trace[]): string {
  return describeLead(profitOf(learning) - profitOf(trusting));
}

export function Learning({ town }: Boards): JSX.Element {
  const [{ truth, paid }, setPlay] = useState({ truth: WEAK, paid: 0 });
  const [weak, right] = [useRivals(town, WEAK), useRivals(town, 1)];
  const [trace, trusting] = truth === WEAK ? weak : right;
  const payments = paymentsOf(trace);
  const latest: Payment | undefined = payments[paid - 1];
  // Each payment is played up to the next plan, which holds what was learnt from it.
  const goal = payments[paid]?.start ?? trace.steps.length;
  const cursor = usePayments(trace, goal);
  const isWaiting = goal === 0 || cursor < goal || trusting.steps.length === 0;
  const isOver = !isWaiting && paid === payments.length;
  const beliefs = beliefsAt(trace, cursor);
  const belief = beliefs.at(-1);
  const reply = (): Reply | null => {
    if (isWaiting || !belief || !latest) return null;
    const now = `It now puts the strength at ${formatStrengths(belief.strength)}`;
    if (!isOver) return { tone: "note", text: `${now}, and thinks one more try is worth the fee.` };
    const both = `It ${outcomeOf(trace)}, where the trusting planner ${outcomeOf(trusting)}.`;
    if (truth === WEAK) return { tone: "note", text: `${now}, and stops. ${both}` };
    const text = `${both} So with this luck, doubt ${leadOf(right)} where the guess was right, and ${leadOf(weak)} where it was wrong.`;
    return { tone: "done", text };
  };
  const next = (): void =>
    setPlay(isOver ? { truth: truth === WEAK ? 1 : WEAK, paid: 0 } : { truth, paid: paid + 1 });
  return (
    <StoryLayout
      title="A planner that learns"
      task={
        truth === WEAK
          ? "This is the same town, with the same luck. Let it pay, and watch what it believes."
          : "This time your guess was right. Does it give up too soon?"
      }
      picture={
        <LessonGraph board={town} appearance={useAppearance(trace, cursor)} isCrowded>
          <div class="stack">
            <Caption>
              <span>
                {latest
                  ? `It expects ${nameIn(trace, latest.node)} to reach ${formatCount(latest.expected)}.`
                  : "Nobody has been paid yet."}
              </span>{" "}
              <span class="caption-sequel">
                {latest &&
                  cursor >= latest.end &&
                  `${nameIn(trace, latest.node)} reaches ${latest.reached}.`}
              </span>
            </Caption>
            <Totals trace={trace} cursor={cursor} />
          </div>
          {belief && <BeliefPlot belief={belief} earlier={beliefs.slice(0, -1)} truth={truth} />}
        </LessonGraph>
      }
      controls={
        <Button icon={isOver ? "dice" : "play"} disabled={isWaiting} onClick={next}>
          {!isOver ? "Let it pay" : truth === WEAK ? "And if the guess was right?" : "Start again"}
        </Button>
      }
      reply={reply()}
      known={["Bayesian updating"]}
      formulas={[
        [
          String.raw`w'(s) \propto w(s) \cdot \Pr(x \mid s)`,
          "After a cascade that reached x people, each strength s has its weight w multiplied by the chance of about x at that strength.",
        ],
      ]}
    >
      <p>
        This planner is told only that the strength is between {RANGE.low} and {RANGE.high}. After
        each cascade it shifts its <Term of="belief" /> towards the strengths that would explain it.
      </p>
    </StoryLayout>
  );
}
