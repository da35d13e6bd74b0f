import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Policy, Setup } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { Fold, Note } from "../../design/blocks";
import { people } from "../../design/format";
import { FileButton } from "../../parts/files/FileButton";
import { openFiles } from "../../parts/files/open";
import { MoneyFields } from "../../parts/setup/MoneyFields";
import { ProblemScreen } from "../../parts/setup/ProblemScreen";
import { showError } from "../../state/alerts";
import { canServe } from "../../state/policies";
import { changeSetup, type OpenScenario } from "../../state/scenario";
import { dropTaker } from "../../state/shown";
import { useLend } from "../../state/slot";
import { AdviserField } from "./AdviserField";
import { PlanView } from "./PlanView";
import { open, start } from "./store";
import { useAttempt } from "./useAttempt";

// The plan is drawn anew at every change to the set-up, and this choice must outlast that.
const adviser = signal<Policy>("planner");

/** A campaign file, or else whatever the set-up would take. */
function takeDropped(...files: File[]): void {
  void openFiles(files, (campaign) => open(campaign).catch(showError));
}

interface LaunchProps {
  scenario: OpenScenario;
  isBlocked: boolean;
  onStarting: (isStarting: boolean) => void;
}

function Launch({ scenario, isBlocked, onStarting }: LaunchProps): JSX.Element {
  const policy = canServe(adviser.value, scenario.setup) ? adviser.value : "planner";
  const setup = { ...scenario.setup, policy };
  const attempt = useAttempt();
  const begin = async (): Promise<void> => {
    onStarting(true);
    await start({ ...scenario, setup }, setup.value ?? 1).finally(() => onStarting(false));
  };
  return (
    <>
      {attempt.error && <Note tone="error">{attempt.error}</Note>}
      <div class="row">
        <Button kind="primary" disabled={isBlocked} onClick={() => attempt.run(begin)}>
          Start the campaign
        </Button>
        <FileButton label="Open a campaign file" onPick={(file) => attempt.run(() => open(file))} />
      </div>
      <Fold summary="Take advice from another policy" open={policy !== "planner"}>
        <AdviserField
          setup={setup}
          onChange={(chosen) => {
            adviser.value = chosen;
          }}
        />
        {policy !== "planner" && <p class="hint">The plan above is still the planner’s.</p>}
      </Fold>
    </>
  );
}

/** The plan, and the few choices that start a campaign on it. */
export function Start({ scenario }: { scenario: OpenScenario }): JSX.Element {
  const { title, network, setup } = scenario;
  useLend(dropTaker, { what: "a graph or a campaign file", take: takeDropped });
  const [refused, setRefused] = useState<Record<string, boolean>>({});
  const [isStarting, setStarting] = useState(false);
  // Terms that were typed before the reader's own graph was opened are meant for it.
  const [typed, setTyped] = useState<Partial<Setup> | null>(null);
  useLayoutEffect(() => {
    const { value, budget, rounds } = setup;
    if (typed && !scenario.example && (value ?? budget ?? rounds) === undefined) changeSetup(typed);
  }, [network]);
  const change = (terms: Partial<Setup>): void => {
    const { value, budget, rounds } = { ...setup, ...terms };
    setTyped({ value, budget, rounds });
    changeSetup(terms);
  };
  const heading = (
    <header class="plan-heading">
      <div>
        <h1>Whom should I pay?</h1>
        <p class="hint">
          {title}, {people(network.labels.length)}. Pay a round, report who joined, and get the
          next.
          {scenario.example && " Rehearse here, or open your own network and fees in the set-up."}
        </p>
      </div>
      <div class="plan-terms">
        <MoneyFields
          setup={setup}
          onChange={change}
          onRefusal={(field, isRefused) => setRefused((all) => ({ ...all, [field]: isRefused }))}
        />
      </div>
    </header>
  );
  return (
    <ProblemScreen scenario={scenario} heading={heading} isPlanning>
      {({ targets }) => (
        <PlanView scenario={scenario} targets={targets} isPaused={isStarting}>
          <Launch
            scenario={scenario}
            isBlocked={Object.values(refused).includes(true)}
            onStarting={setStarting}
          />
        </PlanView>
      )}
    </ProblemScreen>
  );
}
