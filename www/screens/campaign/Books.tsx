import type { JSX } from "preact";
import type { Network } from "../../../package/bindings/network";
import type {
  CampaignAction,
  CampaignStatus,
  LogLine,
  TargetState,
} from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { Fold } from "../../design/blocks";
import { DataTable } from "../../design/DataTable";
import {
  formatAmount,
  formatBalance,
  formatCount,
  formatList,
  isolate,
  people,
  plural,
} from "../../design/format";
import { Balance, Reach } from "../../parts/player/Totals";
import { type Counting, inShort, verbOf, withUnit } from "./amounts";
import { namesOf } from "./names";

/** An entry's summary names no more. */
const MOST_NAMED = 5;

const STATES: Record<TargetState, string> = {
  open: "Open",
  paid: "Paid",
  declined: "Declined",
  passed: "Passed over",
  reached: "Reached for free",
};

interface Props {
  status: CampaignStatus;
  network: Network;
  counting: Counting;
  act: (action: CampaignAction) => void;
}

function limitsOf(status: CampaignStatus, counting: Counting): string[] {
  const { budget_left: money, payments_left: payments, rounds_left: rounds } = status;
  return [
    money === null || status.over_budget > 0 ? [] : withUnit(money, counting),
    payments === null ? [] : `${people(payments)} to ${verbOf(counting).toLowerCase()}`,
    rounds === null ? [] : plural(rounds, "round"),
  ].flat();
}

/** Those who joined with no chain of ties from anyone who was paid, and what that may mean. */
function Unexplained({ status, network, counting }: Props): JSX.Element {
  const { unexplained, unexplained_revenue: worth, revenue, cost } = status;
  const [, , profit] = formatBalance(revenue - worth, cost);
  const share = counting.unit === "money" ? `, worth ${formatAmount(worth)},` : "";
  return (
    <div class="campaign-unexplained stack" data-testid="unexplained">
      <p>
        <strong>
          Of those reached, {formatCount(unexplained.length)}
          {share} {unexplained.length === 1 ? "is" : "are"} unexplained.
        </strong>{" "}
        {!counting.countsPeople && `Without them, the profit is ${profit}.`}
      </p>
      <p class="hint">
        No chain of people who joined links them to anyone you {counting.isFree ? "picked" : "paid"}
        , so the advice learns nothing from them. Either ties or reports are missing, or they would
        have joined anyway, and are not this campaign’s doing.
      </p>
      <Fold summary="Who they are">
        <p class="hint">{namesOf(network, unexplained, Infinity)}</p>
      </Fold>
    </div>
  );
}

/** The running total, and what is left of each limit. */
export function Accounts(props: Props): JSX.Element {
  const { status, counting } = props;
  const { active, seeds, revenue, cost, profit } = status;
  const left = limitsOf(status, counting);
  const totals = { reached: active.length, cost, profit };
  const remarks = [
    !counting.countsPeople && `Cost and profit are in ${counting.unit}.`,
    status.over_budget > 0 && `You are ${inShort(status.over_budget, counting)} over the budget.`,
    left.length > 0 && `Left: ${formatList(left)}.`,
  ].filter(Boolean);
  return (
    <div class="card panel">
      {counting.countsPeople ? (
        <Reach picked={seeds.length} reached={active.length} />
      ) : (
        <Balance {...totals} revenue={counting.unit === "money" ? revenue : undefined} />
      )}
      {remarks.length > 0 && (
        <p class="hint campaign-limits" data-testid="limits">
          {remarks.join(" ")}
        </p>
      )}
      {status.unexplained.length > 0 && <Unexplained {...props} />}
    </div>
  );
}

/** What an entry cost and brought in, and the total after it. */
function amountsOf({ cost, revenue, profit }: LogLine, { countsPeople }: Counting): string {
  if (countsPeople) return `${formatCount(profit)} reached`;
  const parts = [
    cost > 0 && `cost ${formatAmount(cost)}`,
    revenue > 0 && `brought ${formatAmount(revenue)}`,
    `profit ${formatAmount(profit)}`,
  ];
  return parts.filter(Boolean).join(" · ");
}

/** Every entry, newest first. Any of them can be taken back. */
export function Entries({ status: { log }, network, counting, act }: Props): JSX.Element {
  const lines = log.map((line, index) => ({ line, entry: index + 1 })).reverse();
  return (
    <section class="card panel stack campaign-books">
      <h2>Entries</h2>
      {lines.length === 0 && <p class="hint">Payments and reports will be listed here.</p>}
      <ol class="campaign-log" reversed aria-label="Entries">
        {lines.map(({ line, entry }) => (
          <li key={entry}>
            <div>
              {entry}. {line.summary}
              <p class="hint">{amountsOf(line, counting)}</p>
              {line.notices.map((notice) => (
                <p key={notice} class="hint">
                  {notice}
                </p>
              ))}
              {line.nodes.length > MOST_NAMED && (
                <Fold summary={`All ${formatCount(line.nodes.length)} names`}>
                  <p class="hint">{namesOf(network, line.nodes, Infinity)}</p>
                </Fold>
              )}
            </div>
            <Button
              kind="quiet"
              icon="undo"
              label={`Undo entry ${entry}`}
              onClick={() => act({ undo: { entry } })}
            />
          </li>
        ))}
      </ol>
    </section>
  );
}

export function Targets({ status, network, counting, act }: Props): JSX.Element {
  const { isFree, unit } = counting;
  const verb = verbOf(counting);
  const paid = new Map(status.seeds.map(({ node, cost }) => [node, cost]));
  const listed = new Set(status.targets.map(([{ node }]) => node));
  const others = status.seeds.filter(({ node }) => !listed.has(node));
  return (
    <section class="card panel stack campaign-books">
      <h2>Targets</h2>
      <DataTable
        caption="Targets"
        columns={["Name", ...(isFree ? [] : [`Fee, in ${unit}`]), "State", "Overrule"]}
        items={[...status.targets, ...others.map((seed) => [seed, "paid"] as const)]}
        cells={([{ node, cost }, state]) => [
          isolate(network.labels[node]),
          ...(isFree ? [] : [formatAmount(paid.get(node) ?? cost)]),
          isFree && state === "paid" ? "Picked" : STATES[state],
          state !== "paid" && state !== "reached" && (
            <span key="actions" class="campaign-actions">
              <Button
                label={`${verb} ${network.labels[node]}`}
                onClick={() => act({ pay: { node, cost: null } })}
              >
                {verb}
              </Button>
              {state === "open" && (
                <Button
                  label={`Decline for ${network.labels[node]}`}
                  onClick={() => act({ decline: { node } })}
                >
                  Decline
                </Button>
              )}
            </span>
          ),
        ]}
      />
    </section>
  );
}
