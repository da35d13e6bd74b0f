import type { ComponentChildren, JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { NodeId, Setup, Target } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { Fold } from "../../design/blocks";
import { Checkbox } from "../../design/fields";
import { formatAmount, isInMoney } from "../../design/format";
import type { OpenScenario } from "../../state/scenario";
import { useCancellable } from "../../state/useCancellable";
import { engine } from "../../workers/engine";
import { teach } from "../../workers/teach";
import { CascadeCaption } from "../lesson/CascadeCaption";
import { UnderGraph } from "../lesson/LessonGraph";
import { type Reply, StoryLayout } from "../lesson/StoryLayout";
import { Term } from "../lesson/Term";
import { useCascade } from "../lesson/useCascade";
import { Totals } from "../player/Totals";
import { isFree } from "../player/trace";
import { useAddressedGame } from "./address";
import { fingerprintOf } from "./fingerprint";
import { GameGraph } from "./GameGraph";
import type { GameRecord } from "./games";
import { NextSteps } from "./NextSteps";
import { Offers } from "./Offers";
import { MoveList, Scoreboard } from "./Results";
import { reviewGame } from "./review";
import { useGame } from "./useGame";
import { verdictOn } from "./verdict";
import { blindSpotOf, hasLuck, limitsOf, modelOf, taskOf } from "./wording";
import "./Game.css";

const NO_TARGETS: Target[] = [];

interface Props {
  scenario: OpenScenario;
  /** Goes below the controls. */
  children: ComponentChildren;
}

/**
 * The reader picks seeds one at a time, and then meets the policies in the same world. `base` is
 * the path of the screen.
 */
export function Game({ base, ...props }: Props & { base: string }): JSX.Element | null {
  const { network, setup } = props.scenario;
  const problem = useMemo(
    () => fingerprintOf({ network, setup: setupIn(setup, 0) }),
    [network, setup],
  );
  const record = useAddressedGame(base, problem);
  return record && <GameView {...props} record={record} />;
}

/** A game has a world of its own, and no use for the set-up's contestants or luck set by hand. */
function setupIn(setup: Setup, world: number): Setup {
  return { ...setup, world, policy: null, forced: [], seed_set: undefined, seed_sets: undefined };
}

function GameView({ scenario, record, children }: Props & { record: GameRecord }): JSX.Element {
  const { network } = scenario;
  const { world } = record;
  const setup = useMemo(() => setupIn(scenario.setup, world), [network, scenario.setup, world]);
  const instance = { network, setup };
  const [pointedAt, pointAt] = useState<NodeId | null>(null);
  const [wantsHints, setWantsHints] = useState(false);

  const [overview, preparing] = useCancellable(
    "Choosing the targets",
    (signal, onProgress) => engine.ask("problem", instance, { signal, onProgress }),
    [network, scenario.setup],
  );
  const targets = overview?.targets ?? NO_TARGETS;
  const countsPeople = overview?.counts_people === true;
  const game = useGame(instance, overview?.targets, record);
  const { seeds, rounds, picked, hasStopped, refusal, turn, challenge, isChecking } = game;
  const cascade = useCascade(
    { ...instance, targets, overview },
    seeds,
    hasStopped ? [] : undefined,
  );
  const { trace, cursor, appearance, isOver } = cascade;
  const needsHints = wantsHints && isOver && !hasStopped;
  // The engine does one thing at a time, so hints that are still at work make way for each pick.
  const hintedAt = useRef({ picked, isDone: false });
  if (!hintedAt.current.isDone) hintedAt.current.picked = picked;
  const [hints, weighing] = useCancellable(
    "Working out hints",
    (signal, onProgress) =>
      needsHints ? teach("hints", instance, { seeds }, { signal, onProgress }) : null,
    [setup, seeds, needsHints, hintedAt.current.picked],
  );
  hintedAt.current.isDone = hints !== undefined;
  const [review, reviewing] = useCancellable(
    "Running the policies",
    (signal, onProgress) =>
      overview && hasStopped && !isChecking
        ? reviewGame(
            instance,
            overview,
            { seeds, challenger: challenge?.rounds.flat() },
            { signal, onProgress },
          )
        : null,
    [setup, seeds, hasStopped, overview, challenge],
  );

  const reply = (): Reply | null => {
    if (review) return { tone: "note", text: verdictOn(review, setup, countsPeople) };
    return refusal ? { tone: "again", text: refusal } : null;
  };
  const isStuck = isOver && turn !== undefined && !targets.some(({ node }) => game.canTap(node));
  return (
    <StoryLayout
      title={
        hasStopped
          ? hasLuck(setup)
            ? "Skill, or luck?"
            : "How you did"
          : challenge
            ? `Can you beat ${formatAmount(challenge.profit)}?`
            : "Your turn"
      }
      task={taskOf(game, setup, { isFree: isFree(trace), isStuck })}
      picture={
        <>
          <GameGraph
            scenario={scenario}
            cascade={cascade}
            picked={picked}
            pointedAt={isOver ? pointedAt : null}
            isRevealed={hasStopped}
            onPick={(node) => isOver && game.tap(node)}
          />
          <UnderGraph>
            {review ? (
              <Scoreboard review={review} trace={trace} countsPeople={countsPeople} />
            ) : (
              <>
                <CascadeCaption trace={trace} cursor={cursor} seeds={rounds.at(-1) ?? []} />
                <Totals trace={trace} cursor={cursor} />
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
                blindSpot={blindSpotOf(setup)}
                picked={setup.rounds === undefined ? undefined : picked}
                canTap={(node) => isOver && game.canTap(node)}
                onTap={game.tap}
                onPoint={pointAt}
              />
              <div class="row apart">
                <Checkbox label="Show hints" value={wantsHints} onChange={setWantsHints} />
                <Button
                  kind="primary"
                  disabled={!isOver || !turn}
                  onClick={picked.length > 0 ? game.payRound : game.stop}
                >
                  {picked.length > 0
                    ? `${isFree(trace) ? "Play" : "Pay"} this round`
                    : "Stop and compare"}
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
          {review?.player.skill && (
            <MoveList label="Your moves" skill={review.player.skill} trace={trace} />
          )}
          {review?.challenger?.skill && (
            <Fold summary="The challenger’s moves">
              <MoveList
                label="The challenger’s moves"
                skill={review.challenger.skill}
                trace={trace}
              />
            </Fold>
          )}
          {hasStopped && <NextSteps played={scenario} record={record} review={review} />}
          <div class="game-more">{children}</div>
        </>
      }
    >
      <p>
        {hasLuck(setup) && (
          <>
            This is <Term of="world" /> number {world}, whose luck {hasStopped ? "was" : "is"}{" "}
            settled but hidden.
          </>
        )}{" "}
        {!(hasStopped && hasLuck(setup)) && modelOf(setup)}{" "}
        {!countsPeople && !hasStopped && (
          <>
            Each person you reach adds {isInMoney(setup) ? "their worth" : 1} to your{" "}
            <Term of="profit" />.
          </>
        )}{" "}
        {limitsOf(setup, isFree(trace))}
        {challenge &&
          !hasStopped &&
          ` An earlier player scored ${formatAmount(challenge.profit)} in this very world.`}
      </p>
      {!hasStopped &&
        overview?.model_notices?.map((notice) => (
          <p key={notice} class="hint">
            {notice}
          </p>
        ))}
      {challenge === null && !hasStopped && (
        <p class="hint">The score in the address is not from this game, so it is left out.</p>
      )}
    </StoryLayout>
  );
}
