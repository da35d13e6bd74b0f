import type { ComponentChildren, JSX } from "preact";
import type { Overview } from "../../../../package/bindings/types";
import { Button } from "../../../design/Button";
import { Fold } from "../../../design/blocks";
import { GraphOpener } from "../../../parts/files/Opener";
import { AccuracyFields } from "../../../parts/setup/AccuracyFields";
import { ExampleFields } from "../../../parts/setup/ExampleFields";
import { type TermProps, unitOf } from "../../../parts/setup/fields";
import { LimitFields, PeopleNote, ValueField } from "../../../parts/setup/MoneyFields";
import { ProbabilityFields } from "../../../parts/setup/ProbabilityFields";
import { StrengthField } from "../../../parts/setup/StrengthFields";
import { TargetFields } from "../../../parts/setup/TargetFields";
import { WeightOffer } from "../../../parts/setup/WeightOffer";
import { showDialog } from "../../../state/dialog";
import type { OpenScenario } from "../../../state/scenario";
import { CostsField } from "./CostsField";
import { FitDialog } from "./FitDialog";
import { type Costs, countWithoutWorth, hasRealFees } from "./terms";
import "../../../parts/setup/SetupPanel.css";
import "./Questions.css";

interface Props extends Omit<TermProps, "setup"> {
  scenario: OpenScenario;
  overview: Overview | null;
  costs: Costs | null;
  onIntend: (costs: Costs | null) => void;
  /** More of the settings that are folded away. */
  children: ComponentChildren;
}

/** All that a plan needs to be told, in one form. */
export function Questions(props: Props): JSX.Element {
  const { scenario, overview, costs, onChange, onRefusal, children } = props;
  const { network, setup } = scenario;
  const fields = { network, setup, overview, onChange, onRefusal };
  const unit = costs === "nothing" ? null : hasRealFees(scenario, costs) ? "money" : unitOf(setup);
  return (
    <div class="setup questions">
      <div class="stack">
        <ExampleFields scenario={scenario} />
        <GraphOpener />
      </div>
      <div class="stack">
        <CostsField {...props} setup={setup} />
        {(unit || countWithoutWorth(scenario) > 0) && (
          <ValueField {...fields} unit={unit ?? "money"} />
        )}
        <LimitFields {...fields} unit={unit} />
        <PeopleNote {...fields} />
      </div>
      <div class="stack">
        <StrengthField {...fields} winsOver={overview?.wins_over} />
        <Button onClick={() => showDialog(async () => FitDialog)}>
          Find it from an earlier campaign
        </Button>
        <Fold summary={network.weights ? "The ties’ weights, and more" : "More settings"}>
          <WeightOffer {...fields} />
          <ProbabilityFields {...fields} />
          {costs === "rule" && <TargetFields {...fields} />}
          {children}
          <AccuracyFields {...fields} />
        </Fold>
      </div>
    </div>
  );
}
