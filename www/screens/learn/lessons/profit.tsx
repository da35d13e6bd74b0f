import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { ChartSpec } from "../../../../package/bindings/chartTypes";
import type { NodeId, Seeding, Worth } from "../../../../package/bindings/types";
import { Button } from "../../../design/Button";
import { formatList, formatNumber } from "../../../design/format";
import { Chart } from "../../../parts/chart/Chart";
import { useAudience } from "../../../parts/graph/useAudience";
import type { Board, Boards } from "../../../parts/lesson/boards";
import { LessonGraph, UnderGraph, useTargets } from "../../../parts/lesson/LessonGraph";
import { type Reply, StoryLayout } from "../../../parts/lesson/StoryLayout";
import { Term } from "../../../parts/lesson/Term";
import { useLatest, useTaught } from "../../../parts/lesson/useEngine";
import { Balance } from "../../../parts/player/Tally";
import { engine } from "../../../workers/engine";
import { teach } from "../../../workers/teach";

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
    const others = chosen.filter((other) => other !== node);
    if (isTarget) setTried([...tried, chosen.includes(node) ? others : [...others, node]]);
  };
  return { chosen, tried, refusal, toggle };
}

interface Team {
  seeds: NodeId[];
  worth: Worth;
}

function useWorths(board: Board, sets: NodeId[][]): Team[] {
  const ask = (signal: AbortSignal): Promise<Team[]> =>
    Promise.all(
      sets.map(async (seeds) => ({
        seeds,
        worth: await teach("worth", board, { seeds }, { signal }),
      })),
    );
  return useLatest(ask, [JSON.stringify(sets)])[0] ?? [];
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

const INK_NAMES = { alone: "chance of hearing", shared: "would have heard anyway" };

/** What `seeds` bring, set against the rest of a team. */
function within(team: NodeId[], seeds: NodeId[]): Seeding {
  return { seeds, gone: [], chosen: [], rivals: team.filter((node) => !seeds.includes(node)) };
}

interface PictureProps extends Props {
  /** Whose audience is on show. */
  shown: NodeId[];
  worth?: Worth;
  spec: ChartSpec;
}

function Picture(props: PictureProps): JSX.Element {
  const { board, hiring, shown, worth, spec } = props;
  const audience = useAudience(board, within(hiring.chosen, shown));
  const appearance = useTargets(board.targets, hiring.chosen);
  return (
    <>
      <LessonGraph
        board={board}
        appearance={appearance}
        audience={audience}
        seedingOf={(_, target) => within(hiring.chosen, [target])}
        legend={["alone", "shared"]}
        legendNames={
          shown.length === 1
            ? { ...INK_NAMES, alone: `would hear from ${board.network.labels[shown[0]]}` }
            : INK_NAMES
        }
        onPick={hiring.toggle}
      />
      <UnderGraph>
        <div class="stack">
          <p class="figure-number if-there-is-room">On average</p>
          <Balance {...worth} />
        </div>
        <Chart spec={spec} height={12} />
      </UnderGraph>
    </>
  );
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
  const path = useWorths(board, [[], ...chosen.map((_, last) => chosen.slice(0, last + 1))]);
  const spec = useMemo(() => profitChart("Profit as you hire", "line", path), [path]);
  const [before, now] = [path.at(-2), path.at(-1)];
  const reply = (): Reply | null => {
    if (!before || !now) return null;
    const [from, to] = [before, now].map(({ worth }) => formatNumber(worth.profit));
    if (now.seeds.length === board.targets.length) {
      const text = `Five good deals make one bad one: the profit is ${to}. Faint ink is people who would have heard anyway, and nobody can be won twice. But each target is still paid in full.`;
      return { tone: "done", text };
    }
    const name = board.network.labels[now.seeds[now.seeds.length - 1]];
    const way = now.worth.profit > before.worth.profit ? "rises" : "falls";
    return {
      tone: "note",
      text: `With ${name}, the profit ${way} from ${from} to ${to}. ${now.seeds.length > 1 ? "Only the strong ink is new." : "Each person is filled to their chance of hearing."} Go on.`,
    };
  };
  return (
    <StoryLayout
      title="Now it costs you"
      task="Each of the five makes a profit alone. So hire them all, one by one."
      picture={
        <Picture
          board={board}
          hiring={hiring}
          shown={chosen.slice(-1)}
          spec={spec}
          worth={now?.worth}
        />
      }
      controls={<Roster board={board} hiring={hiring} />}
      reply={hiring.refusal ?? reply()}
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
    return set.seeds.map(({ node }) => node);
  }, []);
  const [top] = useTaught("worth", board, best ? { seeds: best } : null);
  const distinct = new Map(hiring.tried.map((seeds) => [seeds.toSorted().join(), seeds]));
  const tried = useWorths(board, [...distinct.values()]);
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
          {formatList(best.map((node) => network.labels[node]))} earn {formatNumber(worth.profit)},
          and no team does better: their <Term of="audience">audiences</Term> hardly overlap. A team
          chosen in advance like this is a <Term of="fixed set" />.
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
      picture={
        <Picture board={board} hiring={hiring} shown={hiring.chosen} worth={worth} spec={spec} />
      }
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
