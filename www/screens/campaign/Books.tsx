import type { JSX } from "preact";
import type { Network } from "../../../package/bindings/network";
import type { CampaignAction, CampaignStatus, TargetState } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { DataTable } from "../../design/DataTable";
import {
  formatCount,
  formatList,
  formatNumber,
  isolate,
  people,
  plural,
} from "../../design/format";
import { Balance } from "../../parts/player/Tally";
import { type Counting, verbOf, withUnit } from "./amounts";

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
    money === null ? [] : withUnit(money, counting),
    payments === null ? [] : `${people(payments)} to ${verbOf(counting).toLowerCase()}`,
    rounds === null ? [] : plural(rounds, "round"),
  ].flat();
}

/** The running total, and what is left of each limit. */
export function Accounts({ status, counting }: Pick<Props, "status" | "counting">): JSX.Element {
  const { active, seeds, revenue, cost, profit } = status;
  const left = limitsOf(status, counting);
  const totals = { reached: active.length, cost, profit };
  const remarks = [
    !counting.countsPeople && `Cost and profit are in ${counting.unit}.`,
    left.length > 0 && `Left: ${formatList(left)}.`,
  ].filter(Boolean);
  return (
    <div class="card panel">
      {counting.countsPeople ? (
        <p class="tally">
          <span>
            <b>{formatCount(seeds.length)}</b> picked
          </span>
          <b>→</b>
          <span class="gain">
            <b data-testid="reached">{formatCount(active.length)}</b> reached
          </span>
        </p>
      ) : (
        <Balance {...totals} revenue={counting.unit === "money" ? revenue : undefined} />
      )}
      {remarks.length > 0 && (
        <p class="hint campaign-limits" data-testid="limits">
          {remarks.join(" ")}
        </p>
      )}
    </div>
  );
}

/** Every entry, newest first. Any of them can be taken back. */
export function Entries({ status: { log }, counting, act }: Props): JSX.Element {
  const total = (profit: number): string =>
    counting.countsPeople ? `${formatCount(profit)} reached` : `profit ${formatNumber(profit)}`;
  const lines = log.map((line, index) => ({ ...line, entry: index + 1 })).reverse();
  return (
    <section class="card panel stack campaign-books">
      <h2>Entries</h2>
      {lines.length === 0 && <p class="hint">Payments and reports will be listed here.</p>}
      <ol class="campaign-log" reversed aria-label="Entries">
        {lines.map(({ summary, notices, profit, entry }) => (
          <li key={entry}>
            <div>
              {entry}. {summary} <span class="hint">· {total(profit)}</span>
              {notices.map((notice) => (
                <p key={notice} class="hint">
                  {notice}
                </p>
              ))}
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
  return (
    <section class="card panel stack campaign-books">
      <h2>Targets</h2>
      <DataTable
        caption="Targets"
        columns={["Name", ...(isFree ? [] : [`Fee, in ${unit}`]), "State", "Overrule"]}
        items={status.targets}
        cells={([{ node, cost }, state]) => [
          isolate(network.labels[node]),
          ...(isFree ? [] : [formatNumber(cost)]),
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
