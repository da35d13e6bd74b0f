import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { NodeId } from "../../../../package/bindings/types";
import { Button } from "../../../design/Button";
import { lookOf } from "../../../parts/graph/appearance";
import { type Boards, withSetup } from "../../../parts/lesson/boards";
import { CascadeCaption } from "../../../parts/lesson/CascadeCaption";
import { LessonGraph } from "../../../parts/lesson/LessonGraph";
import { useLatest } from "../../../parts/lesson/questions";
import { type Reply, StoryLayout } from "../../../parts/lesson/StoryLayout";
import { Term } from "../../../parts/lesson/Term";
import { useCascade } from "../../../parts/lesson/useCascade";
import { stepAt } from "../../../parts/player/trace";
import { teach } from "../../../workers/teach";
import { describeGains, describeHalt, gainsOf } from "../replies";

const THRESHOLD = 0.5;

export function TightCluster({ club }: Boards): JSX.Element {
  const board = useMemo(() => withSetup(club, { true_threshold: THRESHOLD }), [club]);
  const { labels } = board.network;
  const [seeds, setSeeds] = useState<NodeId[]>([]);
  const { trace, cursor, appearance, isOver } = useCascade(board, seeds, ["remove", "finish"]);
  const withLines = useMemo(
    () => ({ ...appearance, lines: new Map(labels.map((_, node) => [node, THRESHOLD])) }),
    [appearance],
  );
  const [alone] = useLatest(async (signal) => {
    const runs = labels.map((_, node) => teach("pay", board, { seeds: [node] }, { signal }));
    return (await Promise.all(runs)).map((steps) => steps.at(-1)?.reached ?? 0);
  }, []);
  const isOut = (node: NodeId): boolean => lookOf(appearance, node).role === "plain";
  const reply = (): Reply | null => {
    if (!isOver || !alone || seeds.length === 0) return null;
    const gains = gainsOf(trace.steps, labels, alone);
    const left = [...labels.keys()].filter(isOut).length;
    if (left > 0) return { tone: "note", text: describeHalt(gains[gains.length - 1], left) };
    const text = (
      <>
        The club is a tight <Term of="cluster" />, and no cascade gets in from outside.{" "}
        {describeGains(gains)} So returns no longer diminish, and greedy loses its guarantee.
      </>
    );
    return { tone: "done", text };
  };
  return (
    <StoryLayout
      title="A club that holds out"
      task="Tap people until everyone has joined. Watch what each one adds."
      picture={
        <LessonGraph
          board={board}
          appearance={withLines}
          legend={["seed", "reached", "fill", "line", "tipped", "short"]}
          onPick={(node) => isOver && isOut(node) && setSeeds([...seeds, node])}
        >
          <CascadeCaption
            trace={trace}
            cursor={cursor}
            seeds={seeds.slice(-1)}
            before="Nobody has joined yet."
          />
          <p class="figure-number">
            Of {labels.length} people, joined:
            <b data-testid="reached">{stepAt(trace, cursor)?.reached ?? 0}</b>
          </p>
        </LessonGraph>
      }
      controls={
        <Button icon="undo" disabled={seeds.length === 0} onClick={() => setSeeds([])}>
          Start again
        </Button>
      }
      reply={reply()}
      known={["coordination game"]}
      formulas={[
        [
          "p > 1 - q",
          "With one threshold q for all, a cascade cannot enter a cluster whose members each have a share p of their friends inside it.",
        ],
      ]}
    >
      <p>
        Now nothing is hidden: everyone joins once half of their friends have. Six people live round
        a green, and five are in a club where all know each other.
      </p>
    </StoryLayout>
  );
}
