import type { JSX } from "preact";
import { LIMITS } from "../../../package/bindings/rules";
import type { Setup } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { NumberField } from "../../design/fields";
import { people } from "../../design/format";
import { POLICIES } from "../../state/policies";
import { AmountField } from "./AmountField";
import { type TermProps, type Unit, unitOf } from "./fields";

const MOST_ROUNDS = 10_000;
const MOST_PEOPLE = 1_000_000;

export function hasMoney({ value, worth, active, fee, budget, at_most, rounds }: Setup): boolean {
  const isSet = (value ?? fee ?? budget ?? at_most ?? rounds) !== undefined;
  return Boolean(isSet || worth?.length || active?.length);
}

interface AmountProps extends TermProps {
  unit: Unit;
}

export function ValueField({ setup, onChange, onRefusal, unit }: AmountProps): JSX.Element {
  return (
    <AmountField
      label="A person who joins is worth"
      unit="money"
      hint={unit === "people" && "Until you say, costs and profits are counted in people."}
      value={setup.value ?? null}
      min={LIMITS.leastWorth}
      max={LIMITS.highestWorth}
      onRefusal={(isRefused) => onRefusal?.("value", isRefused)}
      onChange={(value) => onChange({ value })}
      onClear={() => onChange({ value: undefined })}
    />
  );
}

export function FeeField(props: AmountProps & { placeholder?: string }): JSX.Element {
  const { setup, onChange, onRefusal, unit, placeholder } = props;
  return (
    <AmountField
      label="One fee for each"
      unit={unit}
      value={setup.fee ?? null}
      placeholder={placeholder}
      min={0}
      max={LIMITS.highestCost}
      onRefusal={(isRefused) => onRefusal?.("fee", isRefused)}
      onChange={(fee) => onChange({ fee })}
      onClear={() => onChange({ fee: undefined })}
    />
  );
}

/** How much, how many and in how many rounds. With no unit, there is no budget to ask for. */
export function LimitFields(props: TermProps & { unit: Unit | null }): JSX.Element {
  const { setup, onChange, onRefusal, unit } = props;
  const { policy } = setup;
  // A policy that cannot keep to rounds gives way to the one that can.
  const limitRounds = (rounds: number): void =>
    onChange({ rounds, policy: policy && !POLICIES[policy].paysInBatches ? "planner" : policy });
  return (
    <>
      {unit && (
        <AmountField
          label="Budget"
          unit={unit}
          value={setup.budget ?? null}
          placeholder="No limit"
          min={0}
          max={LIMITS.highestCost}
          onRefusal={(isRefused) => onRefusal?.("budget", isRefused)}
          onChange={(budget) => onChange({ budget })}
          onClear={() => onChange({ budget: undefined })}
        />
      )}
      <div class="field-pair">
        <AmountField
          label="At most"
          unit="people"
          value={setup.at_most ?? null}
          placeholder="No limit"
          whole
          min={1}
          max={MOST_PEOPLE}
          onRefusal={(isRefused) => onRefusal?.("at_most", isRefused)}
          onChange={(at_most) => onChange({ at_most })}
          onClear={() => onChange({ at_most: undefined })}
        />
        <NumberField
          label="Rounds"
          value={setup.rounds ?? null}
          placeholder="No limit"
          whole
          min={1}
          max={MOST_ROUNDS}
          onRefusal={(isRefused) => onRefusal?.("rounds", isRefused)}
          onChange={limitRounds}
          onClear={() => onChange({ rounds: undefined })}
        />
      </div>
    </>
  );
}

/** What a table of people has said besides their fees, if anything. */
export function PeopleNote({ setup, onChange }: TermProps): JSX.Element | null {
  const { worth = [], active = [] } = setup;
  if (worth.length + active.length === 0) return null;
  return (
    <p class="hint">
      {worth.length > 0 && `Your table gives the worth of ${people(worth.length)}. `}
      {active.length > 0 && `On board already: ${people(active.length)}. `}
      <Button kind="quiet" onClick={() => onChange({ worth: undefined, active: undefined })}>
        Treat everyone alike
      </Button>
    </p>
  );
}

/** What a person is worth, one fee for all, and the limits on spending. */
export function MoneyFields({ setup, onChange }: TermProps): JSX.Element {
  const fields = { setup, onChange, unit: unitOf(setup) };
  const usualFee = "everyone" in setup.targets ? "Nothing" : "Their own costs";
  return (
    <>
      <ValueField {...fields} />
      {!("lambda" in setup.targets) && <FeeField {...fields} placeholder={usualFee} />}
      <LimitFields {...fields} />
      <PeopleNote {...fields} />
    </>
  );
}
