import type { JSX } from "preact";
import { LIMITS } from "../../../package/bindings/rules";
import type { Setup } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { NumberField } from "../../design/fields";
import { people } from "../../design/format";
import { POLICIES } from "../../state/policies";
import { AmountField } from "./AmountField";
import { boundTo, type TermProps, type Unit, unitOf } from "./fields";

const MOST_ROUNDS = 10_000;
const MOST_PEOPLE = 1_000_000;

export function hasMoney({ value, worth, active, fee, budget, at_most, rounds }: Setup): boolean {
  const isSet = (value ?? fee ?? budget ?? at_most ?? rounds) !== undefined;
  return Boolean(isSet || worth?.length || active?.length);
}

interface AmountProps extends TermProps {
  unit: Unit;
}

export function ValueField({ unit, ...props }: AmountProps): JSX.Element {
  return (
    <AmountField
      {...boundTo("value", props)}
      label="A person who joins is worth"
      unit="money"
      hint={unit === "people" && "Until you say, costs and profits are counted in people."}
      min={LIMITS.leastWorth}
      max={LIMITS.highestWorth}
    />
  );
}

export function FeeField(props: AmountProps & { placeholder?: string }): JSX.Element {
  const { unit, placeholder } = props;
  return (
    <AmountField
      {...boundTo("fee", props)}
      label="One fee for each"
      unit={unit}
      placeholder={placeholder}
      min={0}
      max={LIMITS.highestCost}
    />
  );
}

/** How much, how many and in how many rounds. With no unit, there is no budget to ask for. */
export function LimitFields(props: TermProps & { unit: Unit | null }): JSX.Element {
  const { setup, onChange, unit } = props;
  const { policy } = setup;
  // A policy that cannot keep to rounds gives way to the one that can.
  const limitRounds = (rounds: number): void =>
    onChange({ rounds, policy: policy && !POLICIES[policy].paysInBatches ? "planner" : policy });
  return (
    <>
      {unit && (
        <AmountField
          {...boundTo("budget", props)}
          label="Budget"
          unit={unit}
          placeholder="No limit"
          min={0}
          max={LIMITS.highestCost}
        />
      )}
      <div class="field-pair">
        <AmountField
          {...boundTo("at_most", props)}
          label="At most"
          unit="people"
          placeholder="No limit"
          whole
          min={1}
          max={MOST_PEOPLE}
        />
        <NumberField
          {...boundTo("rounds", props)}
          label="Rounds"
          placeholder="No limit"
          whole
          min={1}
          max={MOST_ROUNDS}
          onChange={limitRounds}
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
