import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { Setup } from "../../../../package/bindings/types";
import { Note } from "../../../design/blocks";
import { people } from "../../../design/format";
import { TargetsOpener } from "../../../parts/files/Opener";
import type { TermProps } from "../../../parts/setup/fields";
import { FeeField } from "../../../parts/setup/MoneyFields";
import { costRuleInWords } from "../../../parts/setup/TargetFields";
import type { OpenScenario } from "../../../state/scenario";
import { ownTable } from "../../../state/targets";
import { switchCosts } from "./switchCosts";
import { type Costs, costsOf, looksComputed } from "./terms";

const LABELS: Record<Costs, string> = {
  rule: "Made up",
  table: "A table",
  fee: "One fee",
  nothing: "Nothing",
};

interface Props extends TermProps {
  scenario: OpenScenario;
  costs: Costs | null;
  /** Hears of a choice that still lacks its table or its fee. */
  onIntend: (costs: Costs | null) => void;
}

function TableNote({ scenario: { setup, example } }: Props): JSX.Element | null {
  if (!("table" in setup.targets)) return null;
  const { table } = setup.targets;
  return !example && looksComputed(table) ? (
    <Note tone="warning">
      These fees look computed. If Explore made them up by the paper’s rule, open your own table.
    </Note>
  ) : (
    <p class="hint">It lists {people(table.length)} who can be paid.</p>
  );
}

/** "What do people cost?", and the table or the fee that the answer calls for. */
export function CostsField(props: Props): JSX.Element {
  const { scenario, setup, costs, onChange, onRefusal, onIntend } = props;
  const { network, example } = scenario;
  const name = useId();
  const hasTable = ownTable(network, setup.targets) !== undefined;
  const offered = (Object.keys(LABELS) as Costs[]).filter(
    (choice) => choice !== "rule" || costs === "rule" || (example && !hasTable),
  );
  const choose = (choice: Costs): void => {
    const { change, isComplete } = switchCosts(scenario, choice);
    onIntend(isComplete ? null : choice);
    if (Object.keys(change).length > 0) onChange(change);
  };
  const setFee = ({ fee }: Partial<Setup>): void => {
    if (fee === undefined) onIntend("fee");
    const isNew = costsOf(scenario) !== "fee";
    onChange(isNew ? { targets: { everyone: {} }, fee } : { fee });
  };
  return (
    <>
      <fieldset class="choice-row">
        <legend>What do people cost?</legend>
        <div data-open={costs === null}>
          {offered.map((choice) => (
            <label key={choice} data-chosen={choice === costs}>
              <input
                type="radio"
                name={name}
                checked={choice === costs}
                onChange={() => choose(choice)}
              />
              {LABELS[choice]}
            </label>
          ))}
        </div>
      </fieldset>
      {costs === "rule" && <p class="hint">{costRuleInWords(setup)}</p>}
      {costs === "table" && (
        <>
          <TargetsOpener />
          <TableNote {...props} />
        </>
      )}
      {costs === "fee" && (
        <FeeField setup={setup} unit="money" onChange={setFee} onRefusal={onRefusal} />
      )}
    </>
  );
}
