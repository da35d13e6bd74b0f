import type { JSX } from "preact";
import { Note } from "../../design/blocks";
import { ExactView } from "../../parts/exact/ExactView";
import { countsOf } from "../../parts/files/Notices";
import { ProblemScreen, useOverview } from "../../parts/setup/ProblemScreen";
import { SetupPanel } from "../../parts/setup/SetupPanel";
import { address } from "../../state/address";
import { choices, shownChoices } from "../../state/comparing";
import { type OpenScenario, scenario } from "../../state/scenario";
import { useLend } from "../../state/slot";
import { ComparisonView } from "./ComparisonView";
import { chosenWorlds, policiesFor } from "./choices";
import { SweepView } from "./SweepView";
import "./Compare.css";

const TABS = [
  {
    path: "",
    label: "Policies",
    lead: "Every policy faces the same worlds, so luck favours none.",
  },
  { path: "sweep", label: "Sweep", lead: "The comparison, repeated as one setting varies." },
  {
    path: "exact",
    label: "Exact",
    lead: "A tiny network can be solved outright, with no sampling.",
  },
];

function OpenCompare({ open }: { open: OpenScenario }): JSX.Element {
  const { title, network, setup } = open;
  const [overview, preparing] = useOverview(network, setup);
  const tab = TABS.find(({ path }) => path === address.value.parts[0]) ?? TABS[0];
  const worlds = chosenWorlds();
  const policies = overview ? policiesFor(open, overview) : [];
  useLend(shownChoices, { policies: policies.join(), ...choices.value });
  const heading = (
    <header class="compare-heading">
      <div>
        <h1>Does adapting pay?</h1>
        <p class="hint">
          {title}, {countsOf(network)}. {tab.lead}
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
    if (!overview) return preparing;
    if (overview.targets.length === 0)
      return <Note>Nobody can be paid yet. Choose targets under “Who can be paid”.</Note>;
    if (tab.path === "exact") return <ExactView scenario={open} />;
    const plan = { network, setup, policies, worlds };
    const View = tab.path === "sweep" ? SweepView : ComparisonView;
    return <View plan={plan} title={title} countsPeople={overview.counts_people} />;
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
