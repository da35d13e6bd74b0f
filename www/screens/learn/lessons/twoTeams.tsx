import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { NodeId } from "../../../../package/bindings/types";
import { nodesIn, toggled } from "../../../design/collections";
import { formatNumber, signed } from "../../../design/format";
import type { Appearance, NodeLook } from "../../../parts/graph/appearance";
import { type Board, type Boards, nodeNamed, withSetup } from "../../../parts/lesson/boards";
import { Choices } from "../../../parts/lesson/controls";
import { LessonGraph } from "../../../parts/lesson/LessonGraph";
import { useTeams, useTrace } from "../../../parts/lesson/questions";
import { type Reply, StoryLayout } from "../../../parts/lesson/StoryLayout";
import { Term } from "../../../parts/lesson/Term";
import { useTeamAudience } from "../../../parts/lesson/useTeamAudience";
import { namesIn } from "../../../parts/player/narration";
import { seedsAt } from "../../../parts/player/trace";
import "./twoTeams.css";

/** The seeds of a fixed-set policy. */
function useChoiceOf(board: Board, policy: "nsg" | "ndg"): NodeId[] {
  const trace = useTrace(useMemo(() => withSetup(board, { policy }), [board]));
  return seedsAt(trace);
}

/** The profit of any set of the targets. Null until they are all in. */
function useProfits(board: Board): ((team: NodeId[]) => number) | null {
  const everyone = nodesIn(board.targets);
  const sets = Array.from({ length: 2 ** everyone.length }, (_, bits) =>
    everyone.filter((_, place) => bits & (1 << place)),
  );
  const [teams] = useTeams(board, sets);
  const keyOf = (team: NodeId[]): string => team.toSorted().join();
  const profits = new Map(teams.map(({ seeds, worth }) => [keyOf(seeds), worth.profit]));
  return teams.length > 0 ? (team) => profits.get(keyOf(team)) ?? 0 : null;
}

interface RowProps {
  board: Board;
  title: string;
  team: NodeId[];
  profit: number;
  /** Whose turn it is, and the profit if this team were the one to change. */
  offer?: [node: NodeId, profit: number];
}

function TeamRow({ board, title, team, profit, offer }: RowProps): JSX.Element {
  return (
    <section class="team-row" aria-label={title}>
      <strong>{title}</strong>
      <ul>
        {board.targets.map(({ node }) => (
          <li key={node} data-is-in={team.includes(node)} data-has-turn={node === offer?.[0]}>
            {board.network.labels[node]}
            {!team.includes(node) && <span class="visually-hidden"> is out</span>}
          </li>
        ))}
      </ul>
      <p>
        earns <b>{formatNumber(profit)}</b>
        {offer &&
          `, or ${formatNumber(offer[1])} ${team.includes(offer[0]) ? "without" : "with"} ${board.network.labels[offer[0]]}`}
      </p>
    </section>
  );
}

export function TwoTeams({ streets: board }: Boards): JSX.Element {
  const { labels } = board.network;
  const order = nodesIn(board.targets);
  const [greedy, kept] = [useChoiceOf(board, "nsg"), useChoiceOf(board, "ndg")];
  const profitOf = useProfits(board);
  const [guess, setGuess] = useState<NodeId | null>(null);
  /** How many targets double greedy has decided. Null before it begins. */
  const [turn, setTurn] = useState<number | null>(null);
  const [isWrong, setWrong] = useState(false);

  const teamsAfter = (turns: number): NodeId[][] => {
    const small = order.slice(0, turns).filter((node) => kept.includes(node));
    return [small, [...small, ...order.slice(turns)]];
  };
  const [small, large] = teamsAfter(turn ?? 0);
  const next = turn === null ? undefined : order.at(turn);
  const isStuck = guess !== null && guess === greedy[0];
  const shown = turn !== null ? small : guess === null ? [] : [guess];
  const appearance = useMemo((): Appearance => {
    const roleOf = (node: NodeId): NodeLook["role"] =>
      shown.includes(node) ? "chosen" : large.includes(node) ? "target" : "dropped";
    const nodes = new Map(
      board.targets.map(({ node, cost }) => [node, { role: roleOf(node), cost }]),
    );
    return { nodes, arcs: [], focus: next };
  }, [guess, turn]);
  const audience = useTeamAudience(board, shown);
  const names = (team: NodeId[]): string => namesIn(board, team, Infinity);

  const reply = (): Reply | null => {
    if (!profitOf || guess === null) return null;
    const earned = (team: NodeId[]): string => formatNumber(profitOf(team));
    if (!isStuck)
      return {
        tone: "again",
        text: `${labels[guess]} earns ${earned([guess])}. Another earns more.`,
      };
    if (turn === null) {
      const others = order.filter((node) => !greedy.includes(node));
      const best = Math.max(...others.map((node) => profitOf([...greedy, node])));
      const text = `${names(greedy)} earns ${earned(greedy)}, and any second hire brings that down to ${formatNumber(best)}. So greedy stops here. It never asks whether the others would do better without ${names(greedy)}.`;
      return { tone: "note", text };
    }
    if (next === undefined) {
      const text = `The two teams have met. ${names(kept)} earn ${earned(kept)}, where plain greedy earned ${earned(greedy)}. ADG weighs the same two gains, as front and rear, and also looks after each payment.`;
      return { tone: "done", text };
    }
    const place = isWrong ? turn : turn - 1;
    if (place < 0) return null;
    const [node, [from, to]] = [order[place], teamsAfter(place)];
    const adding = signed(profitOf([...from, node]) - profitOf(from));
    const dropping = signed(profitOf(to.filter((one) => one !== node)) - profitOf(to));
    const gains = `Adding ${labels[node]} to the small team is worth ${adding}, and dropping ${labels[node]} from the large one ${dropping}.`;
    return isWrong
      ? { tone: "again", text: `${gains} Take the larger.` }
      : { tone: "note", text: `Right. ${gains}` };
  };
  const controls = (): JSX.Element => {
    if (!isStuck) {
      const choose = (name: string): void => setGuess(nodeNamed(board, name));
      const isWaiting = greedy.length === 0 || kept.length === 0;
      const choices = order.map((node) => labels[node]).sort();
      return <Choices labels={choices} disabled={isWaiting} onChoose={choose} />;
    }
    if (turn === null) return <Choices labels={["Try two teams"]} onChoose={() => setTurn(0)} />;
    if (next === undefined) return <Choices labels={["Start again"]} onChoose={() => setTurn(0)} />;
    const [add, drop] = [`Add ${labels[next]}`, `Drop ${labels[next]}`];
    const answer = (label: string): void => {
      const isRight = (label === add) === kept.includes(next);
      setWrong(!isRight);
      if (isRight) setTurn(turn + 1);
    };
    return <Choices labels={[add, drop]} onChoose={answer} />;
  };
  const row = (title: string, team: NodeId[]): JSX.Element | null => {
    if (!profitOf) return null;
    const offer: RowProps["offer"] =
      next === undefined ? next : [next, profitOf(toggled(team, next))];
    return (
      <TeamRow board={board} title={title} team={team} profit={profitOf(team)} offer={offer} />
    );
  };
  return (
    <StoryLayout
      title="Why two greedies?"
      task={
        turn === null
          ? "Be greedy: who earns the most alone?"
          : next === undefined
            ? "Every target has had a turn."
            : `Add ${labels[next]} to the small team, or drop ${labels[next]} from the large one: which gains more?`
      }
      picture={
        <LessonGraph
          board={board}
          appearance={appearance}
          audience={audience}
          onPick={(node) => !isStuck && order.includes(node) && setGuess(node)}
        >
          <div class="team-rows">
            {turn === null ? (
              row("Greedy’s team", shown)
            ) : (
              <>
                {row("Small team", small)}
                {row("Large team", large)}
              </>
            )}
          </div>
        </LessonGraph>
      }
      controls={controls()}
      reply={reply()}
      known={["double greedy"]}
      formulas={[
        [
          String.raw`\rho(S \cup \{u\}) - \rho(S) \ge \rho(T \setminus \{u\}) - \rho(T)`,
          "If this holds, u joins the small team S. If not, u leaves the large team T. Profit is submodular but can fall as a team grows, so the problem is unconstrained submodular maximization.",
        ],
      ]}
    >
      {turn === null ? (
        <p>
          Plain <Term of="greedy" /> hires whoever adds the most, until nobody adds anything. That
          is safe when more seeds never hurt. With fees they can. Here every arrow works.
        </p>
      ) : (
        <p>
          Double greedy keeps two teams. The small one starts with nobody and grows. The large one
          starts with everybody and shrinks.
        </p>
      )}
    </StoryLayout>
  );
}
