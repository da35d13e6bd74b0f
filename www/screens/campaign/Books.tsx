import type { JSX } from "preact";
import type { Network } from "../../../package/bindings/network";
import type { CampaignAction, CampaignStatus, TargetState } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { DataTable } from "../../design/DataTable";
import { formatNumber, isolate, plural } from "../../design/format";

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
  act: (action: CampaignAction) => void;
}

/** What is left of the budget and the rounds, where they are limited. */
export function Limits({ status }: Pick<Props, "status">): JSX.Element | null {
  const { budget_left: money, rounds_left: rounds } = status;
  const left = [
    money !== null && `${formatNumber(money)} of the budget`,
    rounds !== null && plural(rounds, "round"),
  ].filter(Boolean);
  if (left.length === 0) return null;
  return (
    <p class="hint campaign-limits" data-testid="limits">
      Left: {left.join(" and ")}.
    </p>
  );
}

/** Every entry, newest first. Any of them can be taken back. */
export function Entries({ status: { log }, act }: Props): JSX.Element {
  const lines = log.map((line, index) => ({ ...line, entry: index + 1 })).reverse();
  return (
    <section class="card panel stack campaign-books">
      <h2>Entries</h2>
      {lines.length === 0 && <p class="hint">Payments and reports will be listed here.</p>}
      <ol class="campaign-log" reversed aria-label="Entries">
        {lines.map(({ summary, notices, profit, entry }) => (
          <li key={entry}>
            <div>
              {entry}. {summary} <span class="hint">· profit {formatNumber(profit)}</span>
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

export function Targets({ status, network, act }: Props): JSX.Element {
  return (
    <section class="card panel stack campaign-books">
      <h2>Targets</h2>
      <DataTable
        caption="Targets"
        columns={["Name", "Cost", "State", "Overrule"]}
        items={status.targets}
        cells={([{ node, cost }, state]) => [
          isolate(network.labels[node]),
          formatNumber(cost),
          STATES[state],
          state !== "paid" && state !== "reached" && (
            <span key="actions" class="campaign-actions">
              <Button
                label={`Pay ${network.labels[node]}`}
                onClick={() => act({ pay: { node, cost: null } })}
              >
                Pay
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
