import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Policy, Setup } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { Note } from "../../design/blocks";
import { people } from "../../design/format";
import { FileButton } from "../../parts/files/FileButton";
import { openFiles } from "../../parts/files/open";
import { ProblemScreen, useOverview } from "../../parts/setup/ProblemScreen";
import { address, navigate } from "../../state/address";
import { showError } from "../../state/alerts";
import { canServe, POLICIES } from "../../state/policies";
import { changeSetup, type OpenScenario } from "../../state/scenario";
import { dropTaker } from "../../state/shown";
import { useLend } from "../../state/slot";
import { AdviserField } from "./AdviserField";
import { OtherTabs } from "./FileControls";
import { Brief } from "./plan/Brief";
import { PlanView } from "./plan/PlanView";
import { usePlan } from "./plan/usePlan";
import { Questions } from "./questions/Questions";
import { type Costs, costsOf, openQuestion, withTerms } from "./questions/terms";
import { openSample } from "./sample";
import { open, start } from "./store";
import { useAttempt, useRefusals } from "./useAttempt";
import { useSteady } from "./useSteady";

// This choice must outlast a visit to another screen.
const adviser = signal<Policy>("planner");

/** A campaign file, or else whatever the set-up would take. */
function takeDropped(...files: File[]): void {
  void openFiles(files, (campaign) => open(campaign).catch(showError));
}

function Heading({ scenario }: { scenario: OpenScenario }): JSX.Element {
  const { title, network, example } = scenario;
  const verb = costsOf(scenario) === "nothing" ? "Pick" : "Pay";
  const attempt = useAttempt();
  return (
    <header class="stack">
      <div class="plan-heading row apart">
        <div>
          <h1>Whom should I {verb.toLowerCase()}?</h1>
          <p class="hint">
            {title}, {people(network.labels.length)}. {verb} a round, report who joined, and get the
            next.
          </p>
        </div>
        <div class="row">
          {example && (
            <Button onClick={() => attempt.run(openSample)}>Try a sample with fees</Button>
          )}
          <FileButton
            label="Open a campaign file"
            onPick={(file) => attempt.run(() => open(file))}
          />
        </div>
      </div>
      {attempt.error && <Note tone="error">{attempt.error}</Note>}
      <OtherTabs />
    </header>
  );
}

/** Changes the set-up. Terms that were typed before the reader's own graph was opened go on to it. */
function useTerms({ network, setup, example }: OpenScenario): (change: Partial<Setup>) => void {
  const [typed, setTyped] = useState<Partial<Setup> | null>(null);
  useLayoutEffect(() => {
    const { value, budget, rounds } = setup;
    if (typed && !example && (value ?? budget ?? rounds) === undefined) changeSetup(typed);
  }, [network]);
  return (change) => {
    const { value, budget, rounds } = { ...setup, ...change };
    setTyped({ value, budget, rounds });
    // Once the form is in use, the other screens take the strength that it shows.
    changeSetup({ strength: setup.strength, ...change });
  };
}

/** The questions, the plan that answers them, and the start of a campaign on it. */
export function Start({ scenario: opened }: { scenario: OpenScenario }): JSX.Element {
  const [intended, intend] = useState<Costs | null>(null);
  const scenario = useMemo(() => withTerms(opened, intended), [opened, intended]);
  const { network, setup } = scenario;
  useLend(dropTaker, { what: "a graph or a campaign file", take: takeDropped });
  const change = useTerms(scenario);
  const [isRefused, onRefusal] = useRefusals();
  const given = costsOf(scenario);
  useLayoutEffect(() => intend(null), [network, setup.targets]);
  const costs = intended ?? given;
  const question = openQuestion(scenario, costs);
  const [overview, preparing] = useOverview(network, question ? null : setup);
  const [isStarting, setStarting] = useState(false);
  const planning = usePlan(scenario, isStarting || !overview);
  const attempt = useAttempt();
  const view = { scenario, overview, planning: overview ? planning : { status: preparing } };
  const steady = useSteady({ ...view, question });
  if (address.value.parts[0] === "brief" && !question) return <Brief {...view} />;

  const policy = canServe(adviser.value, setup) ? adviser.value : "planner";
  const begin = async (): Promise<void> => {
    setStarting(true);
    const advised = { ...scenario, setup: { ...setup, policy } };
    await start(advised, setup.value ?? 1).finally(() => setStarting(false));
  };
  const isBlocked = isRefused || question !== null;
  const side = (
    <Questions {...{ scenario, overview, costs, onRefusal }} onChange={change} onIntend={intend}>
      <AdviserField
        setup={{ ...setup, policy }}
        onChange={(chosen) => {
          adviser.value = chosen;
        }}
      />
    </Questions>
  );
  return (
    <ProblemScreen
      heading={<Heading scenario={scenario} />}
      side={side}
      isAsking={!scenario.example}
    >
      <PlanView {...steady}>
        {attempt.error && <Note tone="error">{attempt.error}</Note>}
        <div class="row">
          <Button kind="primary" disabled={isBlocked} onClick={() => attempt.run(begin)}>
            Start the campaign
          </Button>
          <Button disabled={isBlocked} onClick={() => navigate("campaign/brief")}>
            A brief to print
          </Button>
        </div>
        {policy !== "planner" && (
          <p class="hint">
            {POLICIES[policy].name} will give the advice, but this plan is still the planner’s.
          </p>
        )}
      </PlanView>
    </ProblemScreen>
  );
}
