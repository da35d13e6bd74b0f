import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { ChartSpec } from "../../../../package/bindings/chartTypes";
import type { Duel, NodeId } from "../../../../package/bindings/types";
import { nodesIn } from "../../../design/collections";
import { formatCount, formatNumber, people, plural } from "../../../design/format";
import { Chart } from "../../../parts/chart/Chart";
import { type Boards, costOf } from "../../../parts/lesson/boards";
import { CascadeCaption } from "../../../parts/lesson/CascadeCaption";
import { histogramChart } from "../../../parts/lesson/charts";
import { Choices } from "../../../parts/lesson/controls";
import { LessonGraph, useTargets } from "../../../parts/lesson/LessonGraph";
import { useExact, useLatest, useTaught } from "../../../parts/lesson/questions";
import { type Reply, StoryLayout } from "../../../parts/lesson/StoryLayout";
import { Term } from "../../../parts/lesson/Term";
import { useCascade } from "../../../parts/lesson/useCascade";
import { useSampleCount } from "../../../parts/lesson/useCount";
import { Totals } from "../../../parts/player/Totals";
import { stepAt } from "../../../parts/player/trace";
import { engine } from "../../../workers/engine";

const WORLDS = 1000;
const STOP = "Stop here";

export function OneWorld({ figure: board }: Boards): JSX.Element {
  const { network, setup } = board;
  const order = nodesIn(board.targets);
  const last = order.length - 1;
  const [paid, setPaid] = useState(0);
  const [hasStopped, setStopped] = useState(false);
  const [strayed, setStrayed] = useState(false);
  const { trace, cursor, appearance, isOver } = useCascade(board, order.slice(0, paid));
  const [left] = useTaught("hints", board, { seeds: order.slice(0, last) });
  const [fixed] = useLatest((signal) => engine.ask("baseline", { network, setup }, { signal }), []);
  const turn = Math.min(paid, last);
  const name = network.labels[order[turn]];
  const pick = (node: NodeId): void => {
    // Once the last target is decided, nobody is next.
    setStrayed(node !== order[turn] && paid <= last && !hasStopped);
    if (node !== order[turn]) return;
    setStopped(false);
    setPaid(turn + 1);
  };
  const stop = (): void => {
    setStrayed(false);
    setStopped(true);
    setPaid(last);
  };
  const reply = (): Reply | null => {
    if (strayed) return { tone: "again", text: `Take them in order this time: ${name} is next.` };
    if (!isOver || !left || !fixed || paid === 0) return null;
    const profit = formatNumber(stepAt(trace, cursor)?.profit ?? 0);
    if (hasStopped) {
      const text = (
        <>
          You keep {profit}. The fixed set pays {name} regardless, and ends with{" "}
          {formatNumber(fixed.outcome.profit)} in this same world. Looking before you pay is called
          being <Term of="adaptive" />.
        </>
      );
      return { tone: "done", text };
    }
    if (paid > last) {
      const text = `The profit fell to ${profit}. With every friend won already, ${name} brought ${people(left[0].worth.reached)} for a fee of ${formatNumber(left[0].worth.cost)}. Take it back, and stop instead.`;
      return { tone: "again", text };
    }
    const text = (
      <>
        Those who have heard fade away, as they cannot be won again. What is left is the{" "}
        <Term of="residual graph" />.
      </>
    );
    return { tone: "note", text };
  };
  const question = `${name} asks ${formatNumber(costOf(board, order[turn]))}. Look at who is left: do you pay?`;
  return (
    <StoryLayout
      title="One at a time"
      task={paid < last ? `Pay ${name}, and watch what happens.` : question}
      picture={
        <LessonGraph
          board={board}
          appearance={appearance}
          legend={["target", "seed", "reached", "removed"]}
          onPick={pick}
        >
          <CascadeCaption trace={trace} cursor={cursor} seeds={order.slice(0, paid).slice(-1)} />
          <Totals trace={trace} cursor={cursor} />
        </LessonGraph>
      }
      controls={
        <Choices
          labels={paid < last ? [`Pay ${name}`] : [`Pay ${name}`, STOP]}
          disabled={!isOver}
          onChoose={(label) => (label === STOP ? stop() : pick(order[turn]))}
        />
      }
      reply={reply()}
    >
      <p>
        In this network the best fixed set is all three targets. But who says you must pay them all
        at once?
      </p>
      <p class="hint">
        This is Figure 1 of <Term of="the paper" /> behind Seedwise, reconstructed from the numbers
        in its text. Its luck is set by hand.
      </p>
    </StoryLayout>
  );
}

function leadChart(duel?: Duel): ChartSpec {
  const lead = duel?.lead;
  const title = lead ? `What looking gained, in ${plural(lead.worlds, "world")}` : "No worlds yet";
  const x = { label: "Profit with looking, less profit without", min: -2, max: 2 };
  return histogramChart(title, x, "Worlds", lead);
}

export function OnAverage({ figure: board }: Boards): JSX.Element {
  const [guess, setGuess] = useState<string | null>(null);
  const worlds = useSampleCount(guess ? WORLDS : 0);
  const [duel] = useTaught("duel", board, worlds ? { worlds } : null);
  const exact = useExact(board);
  const spec = useMemo(() => leadChart(duel), [duel]);
  const reply = (): Reply | null => {
    if (!exact || duel?.lead.worlds !== WORLDS) return null;
    const [wins, ties, losses] = [duel.wins, duel.ties, duel.losses].map(formatCount);
    const isRight = (guess === "Yes, sometimes") === duel.losses > 0;
    const [adaptive, fixed] = [exact.adg_profit, exact.best_fixed_profit].map(formatNumber);
    const text = `${isRight ? "Right" : "Surprisingly, yes"}. Looking won in ${wins} worlds, tied in ${ties} and lost in ${losses}, where someone it turned down would have been lucky. What counts is the average: over all worlds it earns ${adaptive}, against ${fixed}.`;
    return { tone: isRight ? "done" : "lost", text };
  };
  return (
    <StoryLayout
      title="Was that just luck?"
      task="Can the one who looks ever end up behind? Place your bet."
      picture={
        <LessonGraph board={board} appearance={useTargets(board.targets)}>
          <Chart spec={spec} height={15} />
        </LessonGraph>
      }
      controls={
        <Choices
          labels={["No, never", "Yes, sometimes"]}
          chosen={guess}
          disabled={guess !== null}
          onChoose={setGuess}
        />
      }
      reply={reply()}
      known={["adaptive"]}
      formulas={[
        [
          String.raw`\Lambda(\pi) = \sum_{\phi} p(\phi)\, \rho_\phi(S_\phi(\pi))`,
          "A policy π may pay different seeds S in each world φ. Its value Λ is its profit ρ, averaged over the worlds.",
        ],
      ]}
    >
      <p>
        One world proves little, so let two players meet in {formatCount(WORLDS)}. One always pays
        all three targets. The other follows a <Term of="policy" /> that looks first, as you did.
      </p>
    </StoryLayout>
  );
}
