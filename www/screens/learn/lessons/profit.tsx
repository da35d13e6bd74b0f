import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { ChartSpec } from "../../../../package/bindings/chartTypes";
import type { Earnings, NodeId } from "../../../../package/bindings/types";
import { Button } from "../../../design/Button";
import { nodesIn, toggled } from "../../../design/collections";
import { formatNumber, people } from "../../../design/format";
import { Chart } from "../../../parts/chart/Chart";
import { seedingOf } from "../../../parts/graph/appearance";
import type { Board, Boards } from "../../../parts/lesson/boards";
import { LessonGraph, useTargets } from "../../../parts/lesson/LessonGraph";
import { type Team, useLatest, useTaught, useTeams } from "../../../parts/lesson/questions";
import { type Reply, StoryLayout } from "../../../parts/lesson/StoryLayout";
import { Term } from "../../../parts/lesson/Term";
import { useTeamAudience } from "../../../parts/lesson/useTeamAudience";
import { namesIn } from "../../../parts/player/narration";
import { Balance } from "../../../parts/player/Totals";
import { engine } from "../../../workers/engine";
import { describeMove } from "../replies";

const TRIES_BEFORE_A_HINT = 4;

interface Hiring {
  /** In the order of hiring. */
  chosen: NodeId[];
  /** Every set that has been tried, the present one last. */
  tried: NodeId[][];
  /** Answers a tap on someone who is not for hire. */
  refusal: Reply | null;
  toggle: (node: NodeId) => void;
}

function useHiring({ network, targets }: Board): Hiring {
  const [tried, setTried] = useState<NodeId[][]>([[]]);
  const [refusal, refuse] = useState<Reply | null>(null);
  const chosen = tried[tried.length - 1];
  const toggle = (node: NodeId): void => {
    const isTarget = targets.some((target) => target.node === node);
    const text = `${network.labels[node]} is not for hire. Tap one of the squares.`;
    refuse(isTarget ? null : { tone: "again", text });
    if (isTarget) setTried([...tried, toggled(chosen, node)]);
  };
  return { chosen, tried, refusal, toggle };
}

interface Props {
  board: Board;
  hiring: Hiring;
}

function Roster({ board, hiring }: Props): JSX.Element {
  const { labels } = board.network;
  return (
    <div class="choices">
      {board.targets
        .toSorted((a, b) => labels[a.node].localeCompare(labels[b.node]))
        .map(({ node }) => (
          <Button
            key={node}
            pressed={hiring.chosen.includes(node)}
            onClick={() => hiring.toggle(node)}
          >
            {labels[node]}
          </Button>
        ))}
    </div>
  );
}

interface PictureProps extends Props {
  /** The member whose share of the audience is drawn strong. */
  singled?: NodeId;
  worth?: Earnings;
  spec: ChartSpec;
}

function Picture({
  board,
  hiring: { chosen, toggle },
  singled,
  worth,
  spec,
}: PictureProps): JSX.Element {
  const name = singled !== undefined && board.network.labels[singled];
  return (
    <LessonGraph
      board={board}
      appearance={useTargets(board.targets, chosen, singled)}
      audience={useTeamAudience(board, chosen, singled)}
      // Someone who has just been hired is still under the pointer, and must not hide the team.
      seedingOf={chosen.length === 0 ? seedingOf : undefined}
      legend={name && chosen.length > 1 ? ["alone", "shared"] : ["alone"]}
      legendNames={{
        alone: name && chosen.length > 1 ? `what ${name} adds` : "chance of hearing",
        shared: "would hear from the others",
      }}
      onPick={toggle}
    >
      <div class="stack">
        <p class="figure-number if-there-is-room">On average</p>
        <Balance {...worth} />
      </div>
      <Chart spec={spec} height={12} />
    </LessonGraph>
  );
}

/** The member who is in one of two teams and not in the other. */
function differenceOf({ seeds: ours }: Team, { seeds: theirs }: Team): NodeId {
  return [...ours, ...theirs].filter((node) => ours.includes(node) !== theirs.includes(node))[0];
}

function profitChart(
  title: string,
  mark: "line" | "points",
  sets: Team[],
  best?: number,
): ChartSpec {
  const references = best === undefined ? [] : [{ value: best, label: "best possible" }];
  const points = sets.map(({ seeds, worth }) => ({ x: seeds.length, y: worth.profit }));
  return {
    title,
    x: { label: "People paid", whole: true, min: -0.2, max: 5.2 },
    y: { label: "Profit", min: -2, max: 3.5, references: [{ value: 0, label: "" }, ...references] },
    series: [{ name: "", mark, points }],
  };
}

export function PayEveryone({ village: board }: Boards): JSX.Element {
  const hiring = useHiring(board);
  const { chosen } = hiring;
  const [path] = useTeams(board, [[], ...chosen.map((_, last) => chosen.slice(0, last + 1))]);
  const spec = useMemo(() => profitChart("Profit as you hire", "line", path), [path]);
  const everyone = nodesIn(board.targets);
  const [allButOne] = useTeams(
    board,
    everyone.map((left) => everyone.filter((node) => node !== left)),
  );
  const [latest] = useTeams(board, hiring.tried.slice(-2));
  const [before, now] = [latest.at(-2), latest.at(-1)];
  const isFull = now?.seeds.length === everyone.length;
  // The latest hire may be a good deal even in a full team, so the end shows the worst.
  const other = isFull
    ? allButOne.toSorted((a, b) => b.worth.profit - a.worth.profit).at(0)
    : before;
  const member = now && other && differenceOf(now, other);
  const reply = (): Reply | null => {
    if (!now || !other || member === undefined) return null;
    const name = board.network.labels[member];
    if (!isFull) {
      const move = describeMove(name, now.seeds.includes(member), other.worth, now.worth);
      return { tone: "note", text: `${move} Go on.` };
    }
    const more = (of: keyof Earnings): number => now.worth[of] - other.worth[of];
    const text = `Five good deals make one bad one: the profit is ${formatNumber(now.worth.profit)}. The worst is now ${name}, who adds only the strong ink: ${people(more("reached"))} for a fee of ${formatNumber(more("cost"))}. Nobody can be won twice, but everyone is paid in full.`;
    return { tone: "done", text };
  };
  return (
    <StoryLayout
      title="Now it costs you"
      task="Each of the five makes a profit alone. So hire them all, one by one."
      picture={
        <Picture
          board={board}
          hiring={hiring}
          singled={chosen.find((node) => node === member)}
          spec={spec}
          worth={now?.worth}
        />
      }
      controls={<Roster board={board} hiring={hiring} />}
      reply={hiring.refusal ?? reply()}
      known={["target profit maximization"]}
      formulas={[
        [
          String.raw`\rho(S) = \mathbb{E}[I(S)] - \sum_{u \in S} c(u)`,
          "The profit ρ of the seeds S is their expected spread, less the cost c of each.",
        ],
      ]}
    >
      <p>
        Five villagers, the squares, will spread the word for a fee. They are your{" "}
        <Term of="target">targets</Term>.
      </p>
      <p>
        Everyone who hears is worth 1 to you. Take away the fees, and the rest is{" "}
        <Term of="profit" />.
      </p>
    </StoryLayout>
  );
}

export function FindTheBestSet({ village: board }: Boards): JSX.Element {
  const hiring = useHiring(board);
  const { network, setup } = board;
  const [best] = useLatest(async (signal) => {
    const { set } = await engine.ask("baseline", { network, setup }, { signal });
    return nodesIn(set.seeds);
  }, []);
  const [top] = useTaught("worth", board, best ? { seeds: best } : null);
  const distinct = new Map(hiring.tried.map((seeds) => [seeds.toSorted().join(), seeds]));
  const [tried] = useTeams(board, [...distinct.values()]);
  const [worth, isFresh] = useTaught("worth", board, { seeds: hiring.chosen });
  const spec = useMemo(
    () => profitChart("The teams you have tried", "points", tried, top?.profit),
    [tried, top],
  );
  const reply = (): Reply | null => {
    const { chosen } = hiring;
    if (!best || !worth || !isFresh || hiring.tried.length === 1) return null;
    const spare = chosen.find((node) => !best.includes(node));
    if (spare === undefined && chosen.length === best.length) {
      const text = (
        <>
          {namesIn(board, best, Infinity)} earn {formatNumber(worth.profit)}, and no team does
          better: their <Term of="audience">audiences</Term> hardly overlap. A team chosen in
          advance like this is a <Term of="fixed set" />.
        </>
      );
      return { tone: "done", text };
    }
    const hint =
      spare === undefined
        ? "Part of the village has hardly any ink. Who could tell them cheaply?"
        : `Try it without ${network.labels[spare]}.`;
    const isStuck = hiring.tried.length > TRIES_BEFORE_A_HINT;
    const text = `This team earns ${formatNumber(worth.profit)}, and there is a better one.`;
    return { tone: "note", text: `${text} ${isStuck ? hint : "Keep looking."}` };
  };
  return (
    <StoryLayout
      title="More is not better"
      task="Find the team with the highest profit. Tap to hire, and tap again to let go."
      picture={<Picture board={board} hiring={hiring} worth={worth} spec={spec} />}
      controls={<Roster board={board} hiring={hiring} />}
      reply={hiring.refusal ?? reply()}
    >
      <p>
        Hire nobody and you earn nothing. Hire everybody and you lose. Somewhere between is a team
        that fills the village with ink, without paying twice for the same ears.
      </p>
    </StoryLayout>
  );
}
