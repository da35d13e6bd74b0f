import type { JSX } from "preact";
import type { Network } from "../../../package/bindings/network";
import type { AskOptions } from "../../../package/bindings/protocol";
import type { NodeId, Overview, Policy, Review } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { DataTable } from "../../design/DataTable";
import { formatList, formatNumber, plural, signed } from "../../design/format";
import { Icon } from "../../design/Icon";
import { embedded } from "../../design/theme";
import { navigate } from "../../state/address";
import { showDialog } from "../../state/dialog";
import { canServe, POLICIES } from "../../state/policies";
import { type OpenScenario, openScenario } from "../../state/scenario";
import { engine } from "../../workers/engine";
import { type Instance, teach } from "../../workers/teach";
import { nameIn } from "../player/narration";
import type { Score } from "./address";
import { formatLoss } from "./verdict";
import { hidesStrength } from "./wording";

/** A rival sits the game out where it would take longer. */
const PATIENCE_SECONDS = 10;

/** The first rival is the one to beat. */
export async function reviewGame(
  instance: Instance,
  { has_oracle, policy, usual_policies }: Overview,
  seeds: NodeId[],
  options: AskOptions<"teach">,
): Promise<Review> {
  const { setup } = instance;
  const isByHeads = setup.at_most !== undefined || "everyone" in setup.targets;
  const suitsAdg = has_oracle && !isByHeads && !hidesStrength(setup) && canServe("adg", setup);
  const rivals = new Set<Policy>([suitsAdg ? "adg" : policy]);
  for (const rival of isByHeads ? usual_policies : (["planner", "ndg", "ars", "all"] as const)) {
    if (!canServe(rival, setup)) continue;
    const plan = { ...instance, policies: [rival], worlds: 1 };
    const { seconds } = await engine.ask("timing", plan, { signal: options.signal });
    if (seconds < PATIENCE_SECONDS) rivals.add(rival);
  }
  return teach("review", instance, { seeds, rivals: [...rivals] }, options);
}

interface Props {
  review: Review;
  network: Network;
}

/** Each of the player's moves, beside the best one. */
export function MoveList({ review, network }: Props): JSX.Element {
  const say = (node: NodeId | null): string =>
    node === null ? "stop" : `pay ${nameIn({ network }, node)}`;
  return (
    <ol class="moves" aria-label="Your moves">
      {review.player.skill?.moves.map(({ paid, best, loss }) => (
        <li key={paid} data-is-best={loss === 0}>
          <Icon name={loss === 0 ? "check" : "close"} />
          <strong>{say(paid)}</strong>{" "}
          {loss === 0 ? "a best move" : `gave away ${formatLoss(loss)}; best was to ${say(best)}`}
        </li>
      ))}
    </ol>
  );
}

interface ScoreboardProps extends Props {
  challenge?: Score | null;
  /** Whether the profit is simply the people reached. */
  countsPeople: boolean;
}

export function Scoreboard({
  review,
  network,
  challenge,
  countsPeople,
}: ScoreboardProps): JSX.Element {
  const { player, rivals, perfect } = review;
  const rows = [
    { name: "You", gloss: "", showing: player },
    ...(challenge
      ? [
          {
            name: "Challenger",
            gloss: "",
            showing: { seeds: challenge.rounds.flat(), profit: challenge.profit, skill: null },
          },
        ]
      : []),
    ...rivals.map(([policy, showing]) => ({ ...POLICIES[policy], showing })),
  ].sort((a, b) => b.showing.profit - a.showing.profit);
  const whom = (paid: NodeId[]): string =>
    paid.length > 3
      ? plural(paid.length, "target")
      : formatList(paid.map((node) => nameIn({ network }, node))) || "nobody";
  return (
    <div class="scoreboard stack">
      <DataTable
        caption="Results in this world"
        columns={[
          "Player",
          countsPeople ? "Picked" : "Paid",
          ...(perfect === null ? [] : ["Given away", "Luck"]),
          countsPeople ? "Reached" : "Profit",
        ]}
        items={rows}
        isMarked={({ showing }) => showing === player}
        cells={({ name, gloss, showing: { seeds, skill, profit } }) => [
          <span key="name">
            <strong>{name}</strong> <span class="hint">{gloss}</span>
          </span>,
          whom(seeds),
          ...(skill
            ? [formatLoss(skill.loss), signed(skill.luck)]
            : perfect === null
              ? []
              : ["", ""]),
          <strong key="profit">{formatNumber(profit)}</strong>,
        ]}
      />
      {perfect !== null && (
        <p class="hint">
          {countsPeople ? "Each score" : "Profit"} is the {formatNumber(perfect)} that perfect play
          expects, less what the moves gave away, plus luck.
        </p>
      )}
    </div>
  );
}

/** The top bar's Share, whose link holds the world and the score by now. */
export function Challenge(): JSX.Element | null {
  const share = (): void =>
    showDialog(async () => (await import("../export/ShareDialog")).ShareDialog);
  return embedded ? null : <Button onClick={share}>Challenge a friend</Button>;
}

/** Opens the policy's run in Explore. An embedded page has no navigation to come back by. */
export function Watch(props: { scenario: OpenScenario; policy: Policy }): JSX.Element | null {
  const { scenario, policy } = props;
  const watch = (): void => {
    openScenario({ ...scenario, setup: { ...scenario.setup, policy } });
    navigate("explore");
  };
  if (embedded) return null;
  return (
    <Button icon="play" onClick={watch}>
      Watch {POLICIES[policy].name} in this world
    </Button>
  );
}
