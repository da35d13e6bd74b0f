import type { JSX } from "preact";
import type { NodeId, Skill } from "../../../package/bindings/types";
import { DataTable } from "../../design/DataTable";
import { formatAmount, formatNumber, plural, signed } from "../../design/format";
import { Icon } from "../../design/Icon";
import { POLICIES } from "../../state/policies";
import { nameIn, namesIn } from "../player/narration";
import { isFree, type Trace } from "../player/trace";
import type { GameReview } from "./review";
import { formatLoss } from "./verdict";

interface MovesProps {
  label: string;
  skill: Skill;
  trace: Trace;
}

/** Each of a player's moves, beside the best one. */
export function MoveList({ label, skill, trace }: MovesProps): JSX.Element {
  const say = (node: NodeId | null): string =>
    node === null ? "stop" : `${isFree(trace) ? "pick" : "pay"} ${nameIn(trace, node)}`;
  return (
    <ol class="moves" aria-label={label}>
      {skill.moves.map(({ paid, best, loss }) => (
        <li key={paid} data-is-best={loss === 0}>
          <Icon name={loss === 0 ? "check" : "close"} />
          <strong>{say(paid)}</strong>{" "}
          {loss === 0 ? "a best move" : `gave away ${formatLoss(loss)}; best was to ${say(best)}`}
        </li>
      ))}
    </ol>
  );
}

interface ScoreboardProps {
  review: GameReview;
  trace: Trace;
  /** Whether the profit is simply the people reached. */
  countsPeople: boolean;
}

export function Scoreboard({ review, trace, countsPeople }: ScoreboardProps): JSX.Element {
  const { player, challenger, rivals, perfect } = review;
  const rows = [
    { name: "You", gloss: "", performance: player },
    ...(challenger ? [{ name: "Challenger", gloss: "", performance: challenger }] : []),
    ...rivals.map(([policy, performance]) => ({ ...POLICIES[policy], performance })),
  ].sort((a, b) => b.performance.profit - a.performance.profit);
  const whom = (paid: NodeId[]): string =>
    paid.length > 3 ? plural(paid.length, "target") : namesIn(trace, paid) || "nobody";
  return (
    <div class="scoreboard stack">
      <DataTable
        caption="Results in this world"
        columns={[
          "Player",
          isFree(trace) ? "Picked" : "Paid",
          ...(perfect === null ? [] : ["Given away", "Luck"]),
          countsPeople ? "Reached" : "Profit",
        ]}
        items={rows}
        isMarked={({ performance }) => performance === player}
        cells={({ name, gloss, performance: { seeds, skill, profit } }) => [
          <span key="name">
            <strong>{name}</strong> <span class="hint">{gloss}</span>
          </span>,
          whom(seeds),
          ...(skill ? [formatLoss(skill.loss), signed(skill.luck)] : []),
          <strong key="profit">{formatAmount(profit)}</strong>,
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
