import type { JSX } from "preact";
import { Note } from "../../design/blocks";
import { ExactView } from "../../parts/exact/ExactView";
import { countsOf } from "../../parts/files/Notices";
import { openSetsOrGraph } from "../../parts/seeds/adding";
import { ProblemScreen, useOverview } from "../../parts/setup/ProblemScreen";
import { SetupPanel } from "../../parts/setup/SetupPanel";
import { address } from "../../state/address";
import { showError } from "../../state/alerts";
import { choices, shownChoices } from "../../state/comparing";
import { isThreshold } from "../../state/model";
import { type OpenScenario, scenario } from "../../state/scenario";
import { type DropTaker, dropTaker } from "../../state/shown";
import { useLend } from "../../state/slot";
import { ComparisonView } from "./ComparisonView";
import { chosenWorlds, policiesFor } from "./choices";
import { SweepView } from "./SweepView";
import { chosenAxis } from "./sweeps";
import "./Compare.css";

const TABS = [
  {
    path: "",
    label: "Policies",
    lead: "All face the same worlds, so luck favours none.",
  },
  { path: "sweep", label: "Sweep", lead: "The comparison, repeated as one setting varies." },
  {
    path: "exact",
    label: "Exact",
    lead: "A tiny network can be solved outright, with no sampling.",
  },
];

const DROPPED: DropTaker = {
  what: "a graph, a scenario or several files of names",
  take: (...files) => openSetsOrGraph(files).catch(showError),
};

function OpenCompare({ open }: { open: OpenScenario }): JSX.Element {
  const { title, network, setup } = open;
  const [overview, preparing] = useOverview(network, setup);
  const tab = TABS.find(({ path }) => path === address.value.parts[0]) ?? TABS[0];
  const worlds = chosenWorlds(setup);
  const axis = overview && tab.path === "sweep" ? chosenAxis(overview) : undefined;
  const policies = overview ? policiesFor(open, overview, axis) : undefined;
  useLend(shownChoices, { policies: policies?.join(), ...choices.value });
  useLend(dropTaker, DROPPED);
  const heading = (
    <header class="compare-heading row apart">
      <div>
        <h1>
          {setup.seed_sets && tab.path !== "exact" ? "Whose seeds do best?" : "Does adapting pay?"}
        </h1>
        <p class="hint">
          {title}, {countsOf(network)}
          {isThreshold(setup) && ", under linear thresholds"}. {tab.lead}
          {setup.true_threshold !== undefined &&
            " With one threshold for all, the worlds are all alike."}
          {setup.forced.length > 0 && " The luck that is set by hand in Explore is ignored here."}
        </p>
      </div>
      <nav aria-label="Ways to compare">
        {TABS.map(({ path, label }) => (
          <a
            key={path}
            href={`#/compare/${path}`}
            aria-current={path === tab.path ? "page" : undefined}
          >
            {label}
          </a>
        ))}
      </nav>
    </header>
  );
  const content = (): JSX.Element => {
    if (!overview || !policies) return preparing;
    if (overview.targets.length === 0)
      return <Note>Nobody can be paid yet. Choose targets under “Who can be paid”.</Note>;
    if (tab.path === "exact") return <ExactView scenario={open} />;
    const View = tab.path === "sweep" ? SweepView : ComparisonView;
    return <View {...{ title, network, setup, overview, policies, worlds }} />;
  };
  const side = <SetupPanel scenario={open} overview={overview} problemOnly />;
  return (
    <ProblemScreen heading={heading} side={side}>
      {content()}
    </ProblemScreen>
  );
}

export function Compare(): JSX.Element | null {
  return scenario.value && <OpenCompare open={scenario.value} />;
}
