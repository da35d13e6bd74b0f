import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Overview, Policy, Target, TargetState } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { Note } from "../../design/blocks";
import { DataTable } from "../../design/DataTable";
import { NumberField, Select } from "../../design/fields";
import { formatNumber, plural } from "../../design/format";
import { FileButton } from "../../parts/files/FileButton";
import { openDropped, startOf } from "../../parts/files/open";
import { ProblemScreen } from "../../parts/setup/ProblemScreen";
import { showError } from "../../state/alerts";
import { POLICIES, POLICY_CHOICES } from "../../state/policies";
import type { OpenScenario } from "../../state/scenario";
import { dropTaker } from "../../state/shown";
import { useLend } from "../../state/slot";
import { useAnswer } from "../../state/useAnswer";
import { engine } from "../../workers/engine";
import { CampaignGraph } from "./CampaignGraph";
import { open, start } from "./store";
import { useAttempt } from "./useAttempt";

const CHOICES = POLICY_CHOICES.filter(({ value }) => POLICIES[value].advises);

// The terms are drawn anew at every change to the set-up, and these two must outlast that.
const worth = signal(1);
const adviser = signal<Policy | null>(null);

/** A campaign file, or else whatever the set-up would take. */
async function takeDropped(file: File): Promise<void> {
  const start = await startOf(file, 1000);
  await (start.includes('"seedwise-campaign"') ? open(file).catch(showError) : openDropped(file));
}

function Terms({
  scenario,
  overview,
}: {
  scenario: OpenScenario;
  overview: Overview;
}): JSX.Element {
  const { value } = worth;
  const policy = adviser.value ?? (POLICIES[overview.policy].advises ? overview.policy : "pooled");
  const { title, network } = scenario;
  const setup = { ...scenario.setup, policy };
  const priced = useAnswer(
    (signal) => engine.ask("campaign_setup", { network, setup, value }, { signal }),
    [scenario, policy, value],
  );
  const targets = priced.value && "table" in priced.value.targets ? priced.value.targets.table : [];
  const [isRefused, setRefused] = useState(false);
  const attempt = useAttempt();
  const error = attempt.error ?? priced.error;
  const status = useMemo(
    () => ({
      targets: targets.map((target): [Target, TargetState] => [target, "open"]),
      active: [],
      seeds: [],
    }),
    [priced.value],
  );
  return (
    <>
      <section class="card panel campaign-terms">
        <div class="stack">
          <h2>{title}</h2>
          <p class="hint">
            {plural(network.labels.length, "person", "people")} and{" "}
            {plural(overview.targets.length, "target")}. Open your own graph and table of targets in
            the set-up, or rehearse on this one.
          </p>
          <NumberField
            label="One activated person is worth"
            hint="In the same money as the costs."
            value={value}
            min={0.000001}
            max={1e9}
            onRefusal={setRefused}
            onChange={(amount) => {
              worth.value = amount;
            }}
          />
          <Select
            label="Advice by"
            value={policy}
            choices={CHOICES}
            onChange={(chosen) => {
              adviser.value = chosen;
            }}
          />
          {error && <Note tone="error">{error}</Note>}
          <div class="row">
            <Button
              kind="primary"
              disabled={isRefused}
              onClick={() => attempt.run(() => start({ ...scenario, setup }, value))}
            >
              Start the campaign
            </Button>
            <FileButton
              label="Open a campaign file"
              onPick={(file) => attempt.run(() => open(file))}
            />
          </div>
        </div>
        <DataTable
          caption="Targets and their costs"
          columns={["Target, in the order of asking", "Cost"]}
          items={targets}
          cells={({ node, cost }) => [network.labels[node], formatNumber(cost)]}
        />
      </section>
      <CampaignGraph scenario={scenario} status={status} />
    </>
  );
}

/** What a campaign is, and the few choices that start one. */
export function Start({ scenario }: { scenario: OpenScenario }): JSX.Element {
  useLend(dropTaker, { what: "a graph or a campaign file", take: takeDropped });
  const heading = (
    <>
      <h1>Run a real campaign</h1>
      <ol class="campaign-steps">
        <li>
          <strong>Get advice.</strong> Seedwise names the next person worth paying, and says why.
        </li>
        <li>
          <strong>Pay, or overrule.</strong> Follow the advice, pay someone else, or note a refusal.
        </li>
        <li>
          <strong>Report who joined.</strong> Days or weeks later. The next advice builds on it.
        </li>
      </ol>
    </>
  );
  return (
    <ProblemScreen scenario={scenario} heading={heading} inMoney>
      {(overview) => <Terms scenario={scenario} overview={overview} />}
    </ProblemScreen>
  );
}
