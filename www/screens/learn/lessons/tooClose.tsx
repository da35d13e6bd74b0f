import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { formatBeside, formatNumber, formatPercent, people } from "../../../design/format";
import { Gauge } from "../../../parts/decision/Gauge";
import {
  type Board,
  type Boards,
  nodeNamed,
  withCost,
  withSetup,
} from "../../../parts/lesson/boards";
import { Choices } from "../../../parts/lesson/controls";
import { LessonGraph } from "../../../parts/lesson/LessonGraph";
import { useTrace } from "../../../parts/lesson/questions";
import { type Reply, StoryLayout } from "../../../parts/lesson/StoryLayout";
import { Term } from "../../../parts/lesson/Term";
import { useAppearance } from "../../../parts/player/RunGraph";
import { type Margin, type Stopping, stoppingOf } from "../../../parts/player/stopping";
import { examinationAt } from "../../../parts/player/trace";
import { useEvidence } from "../../../parts/player/useEvidence";

/** Almost exactly Ed's midpoint. */
const COST = 1.2;
/** In people. The usual one is too coarse for a village. */
const FLOOR = 0.25;
const [DRAW, STOP] = ["Draw a larger round", "Stop"];

function closeCall(village: Board): Board {
  const board = withCost(village, nodeNamed(village, "Ed"), COST);
  return withSetup(board, { policy: "hatp", accuracy: { ...board.setup.accuracy, floor: FLOOR } });
}

function sizeOf({ name }: Margin, amount: number): string {
  return name === "relative" ? formatPercent(amount) : people(amount);
}

/** Why HATP would draw another round. */
function whyGoOn({ band, errors }: Stopping): string {
  const [from, to] = formatBeside([band.low, band.high], COST);
  const above = errors
    .filter(({ isAtFloor }) => !isAtFloor)
    .map((error) => `its ${error.name} error can still shrink to ${sizeOf(error, error.floor)}`);
  return `HATP would go on. The band, ${from} to ${to}, still holds the cost, and ${above.join(" and ")}.`;
}

/** Why it stops, and what that can lose. */
function WhyStop({ stopping, tolerance }: { stopping: Stopping; tolerance: number }): JSX.Element {
  const { state, errors } = stopping;
  if (state === "clear")
    return (
      <>
        The band has cleared the cost, which the paper calls <Term of="C1′" />.
      </>
    );
  return (
    <>
      The band never cleared the cost, so <Term of="C1′" /> fails. But both errors are at their
      floors, {errors.map((error) => sizeOf(error, error.floor)).join(" and ")}, which is{" "}
      <Term of="C2′" />. It goes by its best guess. A wrong one loses little, as the true midpoint
      is then almost surely within {formatNumber(tolerance)} of the cost: its{" "}
      <Term of="tolerance" />.
    </>
  );
}

export function TooCloseToCall({ village }: Boards): JSX.Element {
  const board = useMemo(() => closeCall(village), [village]);
  const trace = useTrace(board);
  const [rounds, setRounds] = useState(1);
  /** The reader's answer to the round on show, if it was not simply to go on. */
  const [answer, setAnswer] = useState<string | null>(null);
  // The first step names the target.
  const cursor = 1 + rounds;
  const examination = examinationAt(trace, cursor);
  const stopping = examination && stoppingOf(examination);
  const isLast = stopping !== null && stopping.state !== "open";
  const choose = (label: string): void => {
    const goesOn = label === DRAW && !isLast;
    setAnswer(goesOn ? null : label);
    if (goesOn) setRounds(rounds + 1);
  };
  const reply = (): Reply | null => {
    if (!stopping || !answer) return null;
    if (!isLast) return { tone: "again", text: whyGoOn(stopping) };
    const text = (
      <>
        {answer === STOP ? "HATP stops here too." : "HATP draws no more."}{" "}
        <WhyStop stopping={stopping} tolerance={examination?.rounds.at(-1)?.tolerance ?? 0} />
      </>
    );
    return { tone: answer === STOP ? "done" : "lost", text };
  };
  return (
    <StoryLayout
      title="Too close to call"
      task="Draw round after round. When would you stop?"
      picture={
        <LessonGraph
          board={board}
          appearance={useAppearance(trace, cursor)}
          audience={useEvidence(trace, cursor, false).audience}
        >
          <div class="with-gauge with-stop-rule">
            {examination && <Gauge examination={examination} />}
          </div>
        </LessonGraph>
      }
      controls={<Choices labels={[DRAW, STOP]} disabled={!stopping} onChoose={choose} />}
      reply={reply()}
      formulas={[
        [
          String.raw`\begin{aligned} C_1' &:\ \tfrac{m - n\zeta}{1 + \varepsilon_i} \ge c \ \text{ or }\ \tfrac{m + n\zeta}{1 - \varepsilon_i} \le c \\ C_2' &:\ \varepsilon_i \le \varepsilon \ \text{ and }\ n\zeta \le a \end{aligned}`,
          "HATP stops when either holds. Here m is the estimated midpoint and c the cost. The round’s errors are εᵢ and nζ, and their floors ε and a; the paper’s a is 1. C1′ also holds if the rear passes the first test, or the front the second.",
        ],
      ]}
    >
      <p>
        Ed now asks {formatNumber(COST)}, almost exactly the <Term of="midpoint" />. Each round of{" "}
        <Term of="HATP" /> draws more RR sets and narrows the band, which may never clear the cost.
        So each of its two errors has a <Term of="floor" />.
      </p>
    </StoryLayout>
  );
}
