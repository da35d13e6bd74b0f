import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { NodeId } from "../../../../package/bindings/types";
import { formatNumber, people } from "../../../design/format";
import { Chart } from "../../../parts/chart/Chart";
import type { Appearance } from "../../../parts/graph/appearance";
import { structureOf } from "../../../parts/graph/structure";
import type { Board, Boards } from "../../../parts/lesson/boards";
import { type Amount, barsAgainst } from "../../../parts/lesson/charts";
import { Caption, LessonGraph } from "../../../parts/lesson/LessonGraph";
import { type Team, useTeams } from "../../../parts/lesson/questions";
import { type Reply, StoryLayout } from "../../../parts/lesson/StoryLayout";
import { Term } from "../../../parts/lesson/Term";
import { useTeamAudience } from "../../../parts/lesson/useTeamAudience";
import { namesIn } from "../../../parts/player/narration";

/** The share of the best spread that greedy is sure of. */
const GUARANTEE = 1 - 1 / Math.E;

interface Standings {
  /** The expected spread of one person or two. */
  reachOf: (seeds: NodeId[]) => number;
  /** The pairs that the most arrows leave, that greedy picks, and that reach the most. */
  connected: NodeId[];
  greedy: NodeId[];
  best: NodeId[];
}

/** Tries everyone alone, and every pair. */
function useStandings(board: Board): Standings | null {
  const everyone = [...board.network.labels.keys()];
  const sets = everyone.flatMap((one) => [
    [one],
    ...everyone.slice(0, one).map((two) => [two, one]),
  ]);
  const [teams] = useTeams(board, sets);
  if (teams.length === 0) return null;
  const ranked = teams.toSorted((a, b) => b.worth.reached - a.worth.reached);
  const bestOf = (size: number, members: NodeId[] = []): Team =>
    ranked.filter(
      ({ seeds }) => seeds.length === size && members.every((node) => seeds.includes(node)),
    )[0];
  const { outDegree } = structureOf(board.network);
  const first = bestOf(1).seeds;
  return {
    reachOf: (seeds) => bestOf(seeds.length, seeds).worth.reached,
    connected: everyone.toSorted((a, b) => outDegree[b] - outDegree[a]).slice(0, 2),
    greedy: [...new Set([...first, ...bestOf(2, first).seeds])],
    best: bestOf(2).seeds,
  };
}

export function BestTwo({ hamlet: board }: Boards): JSX.Element {
  const [chosen, setChosen] = useState<NodeId[]>([]);
  // A third pick takes the place of the second.
  const pick = (node: NodeId): void =>
    setChosen(
      chosen.includes(node) ? chosen.filter((one) => one !== node) : [...chosen.slice(0, 1), node],
    );
  const standings = useStandings(board);
  const names = (seeds: NodeId[]): string => namesIn(board, seeds);
  const [first, second] = [chosen.slice(0, 1), chosen.slice(1)];
  const isPair = standings !== null && chosen.length === 2;
  const isBest = isPair && standings.best.every((node) => chosen.includes(node));
  const appearance = useMemo(
    (): Appearance => ({
      nodes: new Map(chosen.map((node) => [node, { role: "chosen" }])),
      arcs: [],
    }),
    [chosen],
  );
  const spec = useMemo(() => {
    if (!isBest) return null;
    const { reachOf, connected, greedy, best } = standings;
    const bars: Amount[] = [
      ["Best pair", reachOf(best)],
      ["Greedy", reachOf(greedy)],
      ["Most arrows", reachOf(connected)],
    ];
    return barsAgainst("People reached", bars, ["63% of the best", GUARANTEE * reachOf(best)]);
  }, [isBest]);
  const caption = (): string => {
    if (!standings || chosen.length === 0) return "Nobody has been picked yet.";
    const { reachOf } = standings;
    if (!isPair) return `${names(first)} reaches ${people(reachOf(first))} on average.`;
    const adds = formatNumber(reachOf(chosen) - reachOf(first));
    return `Alone, ${names(second)} reaches ${people(reachOf(second))}. Beside ${names(first)}, ${names(second)} adds ${adds}, which makes ${formatNumber(reachOf(chosen))}.`;
  };
  const reply = (): Reply | null => {
    if (!isPair) return null;
    const { reachOf, connected, greedy } = standings;
    if (isBest) {
      const text = (
        <>
          Yes. <Term of="greedy">Greedy</Term> takes whoever adds the most, twice: {names(greedy)}.
          Since returns only ever diminish, greedy is sure of 1&nbsp;−&nbsp;1/e, or 63%, of the
          best. Counting arrows picks {names(connected)}, and promises nothing.
        </>
      );
      return { tone: "done", text };
    }
    const twice = reachOf(first) + reachOf(second) - reachOf(chosen);
    const text =
      formatNumber(twice) === "0"
        ? "These two share no friends, but another pair reaches more."
        : `These two would both reach ${people(twice)}, who count only once. That is diminishing returns. Try another pair.`;
    return { tone: "again", text };
  };
  return (
    <StoryLayout
      title="Pick the best two"
      task="Tap the two who reach the most people together. Tap again to let one go."
      picture={
        <LessonGraph
          board={board}
          appearance={appearance}
          audience={useTeamAudience(board, chosen, chosen.at(-1))}
          legend={isPair ? ["alone", "shared"] : ["alone"]}
          legendNames={
            isPair
              ? { alone: `what ${names(second)} adds`, shared: `would hear from ${names(first)}` }
              : { alone: "chance of hearing" }
          }
          onPick={pick}
        >
          <Caption>{caption()}</Caption>
          {spec && <Chart spec={spec} height={9} />}
        </LessonGraph>
      }
      reply={reply()}
      known={["influence maximization", "submodular"]}
      formulas={[
        [
          String.raw`\begin{gathered} \sigma(S \cup \{u\}) - \sigma(S) \ge \sigma(T \cup \{u\}) - \sigma(T) \\ \sigma(\text{greedy}) \ge (1 - 1/e)\, \sigma(\text{best}) \end{gathered}`,
          "The expected spread σ is submodular: u adds no less to a team S than to a team T that holds S. It also never falls as a team grows. Greedy’s bound follows from these two facts.",
        ],
      ]}
    >
      <p>In the next hamlet you have two cakes to give away. Whoever gets one spreads the word.</p>
    </StoryLayout>
  );
}
