import type { ComponentChildren, JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { LIMITS } from "../../../package/bindings/rules";
import type { NodeId, Target } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { Checkbox } from "../../design/fields";
import { formatNumber, isInMoney, plural } from "../../design/format";
import { randomWorld } from "../../state/luck";
import type { OpenScenario } from "../../state/scenario";
import { useCancellable } from "../../state/useCancellable";
import { engine } from "../../workers/engine";
import { teach } from "../../workers/teach";
import { lookOf } from "../graph/appearance";
import { Caption, UnderGraph } from "../lesson/LessonGraph";
import { type Reply, StoryLayout } from "../lesson/StoryLayout";
import { Term } from "../lesson/Term";
import { useCascade } from "../lesson/useCascade";
import { nameIn, narrate } from "../player/narration";
import { Tally } from "../player/Tally";
import { stepAt } from "../player/trace";
import { Field } from "./Field";
import { type Moves, makeMove, movesIn } from "./moves";
import { Offers } from "./Offers";
import { MoveList, reviewGame, Scoreboard, Watch } from "./Results";
import { verdictOn } from "./verdict";
import "./Game.css";

const NO_TARGETS: Target[] = [];

interface Props {
  scenario: OpenScenario;
  world: number;
  onNewWorld: (world: number) => void;
  /** Goes below the controls. */
  children: ComponentChildren;
}

/** The reader picks seeds one at a time, and then meets the policies in the same world. */
export function Game({ scenario, world, onNewWorld, children }: Props): JSX.Element {
  const { network } = scenario;
  const setup = useMemo(
    () => ({ ...scenario.setup, world, policy: null, forced: [] }),
    [network, scenario.setup, world],
  );
  const instance = { network, setup };
  const move = (change: Partial<Moves>): void => makeMove(instance, change);
  const { seeds, picked, roundsUsed, hasStopped, refusal } = movesIn(instance);
  const [pointedAt, pointAt] = useState<NodeId | null>(null);
  const [wantsHints, setWantsHints] = useState(false);

  const [overview, preparing] = useCancellable(
    "Choosing the targets",
    (signal, onProgress) => engine.ask("problem", instance, { signal, onProgress }),
    [network, scenario.setup],
  );
  const targets = overview?.targets ?? NO_TARGETS;
  const cascade = useCascade({ ...instance, targets }, seeds, hasStopped ? [] : undefined);
  const { trace, cursor, appearance, isOver } = cascade;
  const roundsLeft = setup.rounds === undefined ? undefined : setup.rounds - roundsUsed;
  const promised = picked.reduce((sum, node) => sum + (lookOf(appearance, node).cost ?? 0), 0);
  const spent = (stepAt(trace, cursor)?.cost ?? 0) + promised;
  const canAfford = (cost = 0): boolean =>
    spent + cost <= (setup.budget ?? Infinity) * LIMITS.budgetStretch;
  const isAnyoneLeft =
    picked.length > 0 ||
    (roundsLeft !== 0 &&
      targets.some(
        ({ node, cost }) => lookOf(appearance, node).role === "target" && canAfford(cost),
      ));
  const needsHints = wantsHints && isOver && !hasStopped;
  const [hints, weighing] = useCancellable(
    "Working out hints",
    (signal, onProgress) =>
      needsHints ? teach("hints", instance, { seeds }, { signal, onProgress }) : null,
    [setup, seeds, needsHints],
  );
  const [review, reviewing] = useCancellable(
    "Running the policies",
    (signal, onProgress) =>
      overview && hasStopped ? reviewGame(instance, overview, seeds, { signal, onProgress }) : null,
    [setup, seeds, hasStopped, overview],
  );

  const pay = (node: NodeId): void => {
    if (hasStopped || !isOver || roundsLeft === 0) return;
    if (picked.includes(node)) {
      move({ picked: picked.filter((other) => other !== node) });
      return;
    }
    const { role, cost } = lookOf(appearance, node);
    if (role === "target" && !canAfford(cost)) {
      move({ refusal: `What is left of the budget does not cover ${nameIn(trace, node)}.` });
      return;
    }
    const why = role === "plain" ? "is not for hire" : "has heard already";
    const refusal = `${nameIn(trace, node)} ${why}. Only the squares can be paid.`;
    if (role !== "target") move({ refusal });
    else move(roundsLeft ? { picked: [...picked, node] } : { seeds: [...seeds, node] });
  };
  const payRound = (): void =>
    move({ seeds: [...seeds, ...picked], picked: [], roundsUsed: roundsUsed + 1 });
  const reply = (): Reply | null => {
    if (review) return { tone: "note", text: verdictOn(review) };
    return refusal ? { tone: "again", text: refusal } : null;
  };
  const task = hasStopped
    ? "This is the world that was hidden: green arrows would have worked. The policies met the same luck."
    : overview && !isAnyoneLeft
      ? "Nobody is left to pay. See how you did."
      : roundsLeft
        ? `Pick whom to pay together, and watch. You have ${plural(roundsLeft, "round")} left.`
        : "Pay a target, and watch. Stop when nobody else looks worth the cost.";
  return (
    <StoryLayout
      title={hasStopped ? "Skill, or luck?" : "Your turn"}
      task={task}
      picture={
        <>
          <Field
            scenario={scenario}
            cascade={cascade}
            picked={picked}
            pointedAt={isOver ? pointedAt : null}
            isRevealed={hasStopped}
            onPick={pay}
          />
          <UnderGraph>
            {review ? (
              <Scoreboard review={review} network={network} />
            ) : (
              <>
                <Caption>
                  {cursor > 0 ? narrate(trace, cursor) : "Nobody has been paid yet."}
                </Caption>
                <Tally trace={trace} cursor={cursor} />
              </>
            )}
          </UnderGraph>
        </>
      }
      controls={
        <>
          {!hasStopped && overview && (
            <>
              <Offers
                network={network}
                targets={targets}
                appearance={appearance}
                hints={hints}
                picked={roundsLeft ? picked : undefined}
                disabled={!isOver || roundsLeft === 0}
                canAfford={canAfford}
                onPay={pay}
                onPoint={pointAt}
              />
              <div class="game-actions row">
                <Checkbox label="Show hints" value={wantsHints} onChange={setWantsHints} />
                <Button
                  kind="primary"
                  disabled={!isOver}
                  onClick={picked.length > 0 ? payRound : () => move({ hasStopped: true })}
                >
                  {picked.length > 0 ? "Pay this round" : "Stop and compare"}
                </Button>
              </div>
            </>
          )}
          {!overview && preparing}
          {needsHints && !hints && weighing}
          {hasStopped && !review && reviewing}
        </>
      }
      reply={reply()}
      more={
        <>
          {review?.player.skill && <MoveList review={review} network={network} />}
          {hasStopped && (
            <div class="row">
              <Button kind="primary" icon="dice" onClick={() => randomWorld().then(onNewWorld)}>
                Play a new world
              </Button>
              {review && <Watch scenario={{ ...scenario, setup }} policy={review.rivals[0][0]} />}
            </div>
          )}
          <div class="game-more">{children}</div>
        </>
      }
    >
      <p>
        This is <Term of="world" /> number {world}, whose luck {hasStopped ? "was" : "is"} settled
        but hidden. Each person you reach adds {isInMoney(setup) ? "their worth" : 1} to your{" "}
        <Term of="profit" />.
        {setup.budget !== undefined && ` You may spend ${formatNumber(setup.budget)} in all.`}
      </p>
    </StoryLayout>
  );
}
