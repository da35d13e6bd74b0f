import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { formatNumber, people } from "../../../design/format";
import { type Boards, costOf, inWorld, nodeNamed } from "../../../parts/lesson/boards";
import { CascadeCaption } from "../../../parts/lesson/CascadeCaption";
import { Choices } from "../../../parts/lesson/controls";
import { LessonGraph } from "../../../parts/lesson/LessonGraph";
import { useExact, useTaught } from "../../../parts/lesson/questions";
import { type Reply, StoryLayout } from "../../../parts/lesson/StoryLayout";
import { Term } from "../../../parts/lesson/Term";
import { useCascade } from "../../../parts/lesson/useCascade";
import { Totals } from "../../../parts/player/Totals";

/** One in which a alone does not win v. */
const WORLD = 1;
const [LESS, SAME, MORE] = ["Fewer", "Just as many", "More"];

export function NearMiss({ nearMiss }: Boards): JSX.Element {
  const board = useMemo(() => inWorld(nearMiss, WORLD), [nearMiss]);
  const [a, b] = ["a", "b"].map((name) => nodeNamed(board, name));
  const [hasPaid, setPaid] = useState(false);
  const [bet, setBet] = useState<string | null>(null);
  const seeds = bet ? [a, b] : hasPaid ? [a] : [];
  const { trace, cursor, appearance, isOver } = useCascade(board, seeds);
  const [before] = useTaught("worth", board, { seeds: [b] });
  const [hints] = useTaught("hints", board, { seeds: [a] });
  const after = hints?.find(({ node }) => node === b)?.worth;
  const exact = useExact(board);
  const reply = (): Reply | null => {
    if (!hasPaid || !isOver || !before || !after || !exact) return null;
    if (!bet) {
      const text = (
        <>
          A <Term of="near miss" />: v holds out, but stays half full.
        </>
      );
      return { tone: "note", text };
    }
    const isRight = (bet === MORE) === after.reached > before.reached;
    const text = (
      <>
        {isRight ? "Right" : "In fact, more"}. With a’s half, b fills v to the top, so v is sure to
        join. b’s <Term of="front" /> rose from {formatNumber(before.reached)} to{" "}
        {formatNumber(after.reached)}, past the fee. Paying b only after a miss earns{" "}
        {formatNumber(exact.adg_profit)} on average, and the best fixed set{" "}
        {formatNumber(exact.best_fixed_profit)}.
      </>
    );
    return { tone: isRight ? "done" : "lost", text };
  };
  return (
    <StoryLayout
      title="A near miss"
      task={
        hasPaid ? "How many would b reach now, on average? Place your bet." : "Pay a, and watch v."
      }
      picture={
        <LessonGraph
          board={board}
          appearance={appearance}
          legend={["target", "seed", "reached", "fill", "line", "tipped", "short"]}
          onPick={(node) => node === a && setPaid(true)}
        >
          <CascadeCaption trace={trace} cursor={cursor} seeds={seeds.slice(-1)} />
          <Totals trace={trace} cursor={cursor} />
        </LessonGraph>
      }
      controls={
        hasPaid ? (
          <Choices
            labels={[LESS, SAME, MORE]}
            chosen={bet}
            disabled={!isOver || bet !== null}
            onChoose={setBet}
          />
        ) : (
          <Choices labels={["Pay a"]} onChoose={() => setPaid(true)} />
        )
      }
      reply={reply()}
      formulas={[
        [
          String.raw`w'(u, v) = \frac{w(u, v)}{1 - W}`,
          "If v has resisted a weight W, its threshold lies between W and 1. Each weight w that is left into v then counts for more.",
        ],
      ]}
    >
      <p>
        Either of a and b wins v half the time, and v brings x and y. So b alone reaches{" "}
        {before ? people(before.reached) : "…"} on average, too few for a fee of{" "}
        {formatNumber(costOf(board, b))}.
      </p>
    </StoryLayout>
  );
}
