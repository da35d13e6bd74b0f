import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { NodeId } from "../../../../package/bindings/types";
import { Button } from "../../../design/Button";
import { type Appearance, lookOf } from "../../../parts/graph/appearance";
import { type Boards, inWorld, nodeNamed } from "../../../parts/lesson/boards";
import { CascadeCaption } from "../../../parts/lesson/CascadeCaption";
import { LessonGraph } from "../../../parts/lesson/LessonGraph";
import { type Reply, StoryLayout } from "../../../parts/lesson/StoryLayout";
import { Term } from "../../../parts/lesson/Term";
import { useCascade } from "../../../parts/lesson/useCascade";
import { describeHoldingOut, describeJoining } from "../replies";

/** One in which no friend is enough alone. */
const WORLD = 1;
const DOUBTER = "Zoe";

export function FriendsAddUp({ friends }: Boards): JSX.Element {
  const [{ seeds, world }, setTry] = useState({ seeds: [] as NodeId[], world: WORLD });
  const [strayed, setStrayed] = useState(false);
  const board = useMemo(() => inWorld(friends, world), [friends, world]);
  const { trace, cursor, appearance, isOver } = useCascade(board, seeds, ["remove", "finish"]);
  // A friend who was not enough still counts, so no arrow is drawn as a failure.
  const adding = useMemo(
    (): Appearance => ({
      ...appearance,
      arcs: appearance.arcs.map((arc) => ({ ...arc, role: "succeeded" })),
    }),
    [appearance],
  );
  const doubter = nodeNamed(board, DOUBTER);
  const hasJoined = lookOf(appearance, doubter).role === "reached";
  const { tails, probabilities } = board.network;
  const weights = seeds.map((seed) => probabilities?.[tails.indexOf(seed)] ?? 0);
  const tell = (node: NodeId): void => {
    if (hasJoined || !isOver) return;
    setStrayed(node === doubter);
    if (node !== doubter && !seeds.includes(node)) setTry({ seeds: [...seeds, node], world });
  };
  const reply = (): Reply | null => {
    if (strayed)
      return { tone: "again", text: `${DOUBTER} listens only to friends. Tap one of them.` };
    if (!isOver || seeds.length === 0) return null;
    const line = appearance.lines?.get(doubter);
    if (line === undefined) return { tone: "note", text: describeHoldingOut(DOUBTER, weights) };
    const text = (
      <>
        {describeJoining(DOUBTER, weights, line)} The line is called a <Term of="threshold" />, and
        each world draws it anew, anywhere from 0 to 1.
      </>
    );
    return { tone: "done", text };
  };
  return (
    <StoryLayout
      title="Friends add up"
      task={`Tap ${DOUBTER}’s friends one by one, until she joins too.`}
      picture={
        <LessonGraph
          board={board}
          appearance={adding}
          legend={["seed", "reached", "fill", "line", "tipped"]}
          legendNames={{ tipped: "adds its weight" }}
          onPick={tell}
        >
          <CascadeCaption
            trace={trace}
            cursor={cursor}
            seeds={seeds.slice(-1)}
            before="Nobody has joined yet."
          />
        </LessonGraph>
      }
      controls={
        <Button
          icon="dice"
          disabled={!hasJoined}
          onClick={() => setTry({ seeds: [], world: world + 1 })}
        >
          Try another world
        </Button>
      }
      reply={reply()}
      known={["linear threshold"]}
      formulas={[
        [
          String.raw`\sum_{u \in A} w(u, v) \ge \theta_v`,
          "A person v joins once the weights w from those who have joined, A, reach v’s threshold θ. The weights into v sum to at most 1.",
        ],
      ]}
    >
      <p>One friend can bring you news. To change a habit, it may take several.</p>
      <p>
        So here the number on an arrow is a <Term of="weight" />, not a chance. {DOUBTER} fills with
        the weight of each friend who joins, and joins on passing a hidden line.
      </p>
    </StoryLayout>
  );
}
