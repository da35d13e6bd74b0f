import type { JSX } from "preact";
import { Button } from "../../design/Button";
import { embedded } from "../../design/theme";
import { navigate } from "../../state/address";
import { randomWorld } from "../../state/luck";
import { POLICIES } from "../../state/policies";
import {
  type OpenScenario,
  openWorld,
  replaceScenario,
  rival,
  scenario,
} from "../../state/scenario";
import { compareSeedSets } from "../../state/seedSets";
import { showShareDialog } from "../export/dialogs";
import type { GameRecord } from "./games";
import type { GameReview } from "./review";
import { hasLuck } from "./wording";

interface Props {
  /** In the sandbox, it is not the open one. */
  played: OpenScenario;
  record: GameRecord;
  review?: GameReview;
}

/** The ways to other screens. */
function Onward({ played, record: { world }, review }: Required<Props>): JSX.Element {
  const [[policy]] = review.rivals;
  const open = (): void => {
    if (scenario.peek() !== played) replaceScenario(played);
  };
  const watch = (): void => {
    open();
    openWorld(world, policy, rival.peek());
    navigate("explore");
  };
  const tryPicks = (): void => {
    open();
    const sets = [
      { name: `My picks in world ${world}`, seeds: review.player.seeds },
      { name: `Challenger’s picks in world ${world}`, seeds: review.challenger?.seeds ?? [] },
    ];
    compareSeedSets(sets.filter(({ seeds }) => seeds.length > 0));
  };
  return (
    <>
      {review.player.seeds.length > 0 && (
        <Button onClick={tryPicks}>Try my picks in many worlds</Button>
      )}
      <Button icon="play" onClick={watch}>
        Watch {POLICIES[policy].name} in this world
      </Button>
    </>
  );
}

/** What can be done after a game. An embedded page has no navigation to come back by. */
export function NextSteps({ played, record, review }: Props): JSX.Element {
  const playAgain = async (): Promise<void> => navigate(`${record.base}/${await randomWorld()}`);
  return (
    <div class="after-game row">
      <Button kind="primary" icon="dice" onClick={playAgain}>
        {hasLuck(played.setup) ? "Play a new world" : "Play again"}
      </Button>
      {/* The top bar's Share, whose link holds the world and the score by now. */}
      {!embedded && <Button onClick={showShareDialog}>Challenge a friend</Button>}
      {!embedded && review && <Onward played={played} record={record} review={review} />}
    </div>
  );
}
