import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Overview } from "../../../package/bindings/types";
import { Fold, Note } from "../../design/blocks";
import { formatWorth } from "../../design/format";
import { isThreshold } from "../../state/model";
import { POLICIES } from "../../state/policies";
import { changeSetup, type OpenScenario } from "../../state/scenario";
import { GraphOpener, TargetsOpener } from "../files/Opener";
import { SeedSetButtons, SeedSetList } from "../seeds/SeedSetFields";
import { SeedSetReport } from "../seeds/SeedSetNotes";
import { AccuracyFields } from "./AccuracyFields";
import { ExampleFields } from "./ExampleFields";
import { ModelField, TrueThresholdField } from "./ModelFields";
import { hasMoney, MoneyFields } from "./MoneyFields";
import { PolicyField, RivalField, SeedSetFaults, WorldFields } from "./PolicyFields";
import { ProbabilityFields } from "./ProbabilityFields";
import { StrengthField, TrueStrengthField } from "./StrengthFields";
import { TargetFields } from "./TargetFields";
import { WeightOffer } from "./WeightOffer";
import "./SetupPanel.css";

interface Props {
  scenario: OpenScenario;
  overview: Overview | null;
  /** Leaves out the policy and the world, for screens that choose their own. */
  problemOnly?: boolean;
  /** Hears when its code has loaded and it is on the page. */
  onShown?: () => void;
}

/** Every choice that fixes a run. It changes the open scenario. */
export function SetupPanel({ scenario, overview, problemOnly, onShown }: Props): JSX.Element {
  const { network, setup, setAside } = scenario;
  useEffect(() => onShown?.(), []);
  const fields = { network, setup, overview, onChange: changeSetup };
  return (
    <div class="setup">
      <div class="stack">
        <ExampleFields scenario={scenario} />
        <GraphOpener />
        <WeightOffer {...fields} />
      </div>
      {!problemOnly && (
        <div class="stack">
          <PolicyField {...fields} />
          <RivalField {...fields} />
          <SeedSetFaults {...fields} />
          <Fold summary="Try your own seeds" open={setup.seed_sets !== undefined}>
            <SeedSetButtons isPlayed />
            <SeedSetReport />
            <SeedSetList setup={setup} isPlayed />
          </Fold>
          <WorldFields {...fields} />
        </div>
      )}
      <div class="stack">
        <ModelField {...fields} setAside={setAside} />
        <ProbabilityFields {...fields} />
        <StrengthField {...fields} winsOver={overview?.wins_over} />
        <TargetFields {...fields} />
        <TargetsOpener />
        {overview?.premise_holds === false &&
          setup.seed_set === undefined &&
          POLICIES[overview.policy].evidence !== "plan" && (
            <Note tone="warning">
              Paying every target would lose {formatWorth(-overview.profit_of_all_targets, setup)}{" "}
              on average. The policies still run, but double greedy’s guarantee assumes no loss.
            </Note>
          )}
        <Fold
          key={"everyone" in setup.targets}
          summary="Money, budget and rounds"
          open={hasMoney(setup)}
        >
          <MoneyFields {...fields} />
        </Fold>
        <Fold summary="A hidden true strength" open={setup.true_strength !== undefined}>
          <TrueStrengthField {...fields} />
        </Fold>
        {isThreshold(setup) && (
          <Fold summary="One threshold for all" open={setup.true_threshold !== undefined}>
            <TrueThresholdField {...fields} />
          </Fold>
        )}
        <Fold summary="Accuracy and random seed">
          <AccuracyFields {...fields} />
        </Fold>
      </div>
    </div>
  );
}
