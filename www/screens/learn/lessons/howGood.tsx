import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Analysis, NodeId } from "../../../../package/bindings/types";
import { formatNumber, formatPercent } from "../../../design/format";
import { Chart } from "../../../parts/chart/Chart";
import { PolicyTree } from "../../../parts/exact/PolicyTree";
import { seedingOf } from "../../../parts/graph/appearance";
import { type Boards, costOf, nodeNamed, withCost } from "../../../parts/lesson/boards";
import { barsAgainst } from "../../../parts/lesson/charts";
import { Choices, Slider, tenths } from "../../../parts/lesson/controls";
import { LessonGraph, useTargets } from "../../../parts/lesson/LessonGraph";
import { useExact } from "../../../parts/lesson/questions";
import { type Reply, StoryLayout } from "../../../parts/lesson/StoryLayout";
import { Term } from "../../../parts/lesson/Term";
import { describeTree } from "../replies";

const TRIES_TO_BREAK = 4;

export function shareOf({ adg_ratio }: Analysis): string {
  return formatPercent(adg_ratio ?? 1);
}

export function PerfectPlayer({ figure: board }: Boards): JSX.Element {
  const { network, targets } = board;
  const exact = useExact(board);
  const [guess, setGuess] = useState<NodeId | null>(null);
  const isRight = guess !== null && guess === exact?.tree.seed?.node;
  const appearance = useTargets(targets, isRight ? [guess] : []);
  const graph = (
    <LessonGraph
      board={board}
      appearance={appearance}
      seedingOf={seedingOf}
      onPick={isRight ? undefined : setGuess}
    />
  );
  const reply = (): Reply | null => {
    if (!exact || guess === null) return null;
    const name = network.labels[guess];
    if (!isRight) {
      const text = `Not ${name}. Look for the square whose cascade might reach another square, and save you a fee.`;
      return { tone: "again", text };
    }
    const text = `Yes, ${name}. ${describeTree(exact.tree)} The plan earns ${formatNumber(exact.optimal_profit)} on average. ADG, which plans nothing, earns ${formatNumber(exact.adg_profit)}: ${shareOf(exact)} of perfect.`;
    return { tone: "done", text };
  };
  return (
    <StoryLayout
      title="The perfect player"
      task="Whom does the perfect player pay first?"
      picture={isRight ? <PolicyTree tree={exact.tree} network={network} /> : graph}
      more={isRight && <div class="inset card">{graph}</div>}
      controls={
        <Choices
          labels={targets.map(({ node }) => network.labels[node]).sort()}
          chosen={guess === null ? null : network.labels[guess]}
          onChoose={(name) => setGuess(nodeNamed(board, name))}
        />
      }
      reply={reply()}
    >
      <p>
        <Term of="ADG" /> takes the targets in a set order and never looks back. How much does that
        throw away?
      </p>
      {!isRight && (
        <p>
          On a network as small as Figure 1, we can try every <Term of="policy" /> in every world,
          and find the best there is.
        </p>
      )}
    </StoryLayout>
  );
}

export function BreakTheFloor({ trap }: Boards): JSX.Element {
  const [board, setBoard] = useState(trap);
  const [tries, setTries] = useState(0);
  const exact = useExact(board);
  const spec = useMemo(
    () =>
      exact &&
      barsAgainst(
        "Average profit",
        [
          ["Perfect", exact.optimal_profit],
          ["Best fixed", exact.best_fixed_profit],
          ["ADG", exact.adg_profit],
        ],
        ["The floor", exact.adg_guarantee],
      ),
    [exact],
  );
  const reply = (): Reply | null => {
    if (!exact || tries === 0) return null;
    const standing = `ADG earns ${formatNumber(exact.adg_profit)}, and the floor is ${formatNumber(exact.adg_guarantee)}.`;
    if (tries < TRIES_TO_BREAK) return { tone: "note", text: `${standing} Try other prices.` };
    const text = `${standing} You will not get it under: on average, this floor is proved for every network. It is all that Seedwise promises, less a small margin for the policies that sample.`;
    return { tone: "done", text };
  };
  return (
    <StoryLayout
      title="The promise that holds"
      task="Change the prices. Can you push ADG below the floor?"
      picture={
        <LessonGraph board={board} appearance={useTargets(board.targets)} seedingOf={seedingOf}>
          {spec && <Chart spec={spec} height={11} />}
        </LessonGraph>
      }
      controls={
        <div onChange={() => setTries(tries + 1)}>
          {["u", "w", "a"].map((name) => (
            <Slider
              key={name}
              label={`Cost of ${name}`}
              values={tenths(0, 10)}
              value={costOf(board, nodeNamed(board, name))}
              format={formatNumber}
              onChange={(cost) => setBoard(withCost(board, nodeNamed(board, name), cost))}
            />
          ))}
        </div>
      }
      reply={reply()}
      formulas={[
        [
          String.raw`3\,\Lambda(\text{ADG}) \ge \rho(S) + \rho(T)`,
          "For every fixed set S among the targets T. Where ρ(T) ≥ 0, ADG therefore earns at least a third of the best fixed set.",
        ],
      ]}
    >
      <p>
        The paper’s argument does prove a weaker promise: a floor. Take the profit of the best{" "}
        <Term of="fixed set" />, add the profit of paying everyone, and divide by three.
      </p>
    </StoryLayout>
  );
}
