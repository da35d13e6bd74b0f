import type { JSX } from "preact";
import { LIMITS } from "../../../package/bindings/rules";
import type { Setup } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { NumberField } from "../../design/fields";
import { people } from "../../design/format";
import { POLICIES } from "../../state/policies";
import type { SetupProps } from "./fields";

const MOST_ROUNDS = 10_000;

export function hasMoney({ value, worth, active, budget, rounds }: Setup): boolean {
  return Boolean((value ?? budget ?? rounds) !== undefined || worth?.length || active?.length);
}

interface Props extends Pick<SetupProps, "setup" | "onChange"> {
  /** Hears of each field, by name, when it holds something that was refused. */
  onRefusal?: (field: string, isRefused: boolean) => void;
}

/** What a person is worth, and the limits on spending. */
export function MoneyFields({ setup, onChange, onRefusal }: Props): JSX.Element {
  const { worth = [], active = [], policy } = setup;
  // A policy that cannot keep to rounds gives way to the one that can.
  const limitRounds = (rounds: number): void =>
    onChange({ rounds, policy: policy && !POLICIES[policy].paysInBatches ? "planner" : policy });
  return (
    <>
      <NumberField
        label="One activated person is worth"
        hint="In the same money as the costs."
        value={setup.value ?? null}
        placeholder="1"
        min={LIMITS.leastWorth}
        max={LIMITS.highestWorth}
        onRefusal={(isRefused) => onRefusal?.("value", isRefused)}
        onChange={(value) => onChange({ value })}
        onClear={() => onChange({ value: undefined })}
      />
      <div class="field-pair">
        <NumberField
          label="Budget"
          value={setup.budget ?? null}
          placeholder="No limit"
          min={0}
          max={LIMITS.highestCost}
          onRefusal={(isRefused) => onRefusal?.("budget", isRefused)}
          onChange={(budget) => onChange({ budget })}
          onClear={() => onChange({ budget: undefined })}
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
      {worth.length + active.length > 0 && (
        <p class="hint">
          {worth.length > 0 && `Your table gives the worth of ${people(worth.length)}. `}
          {active.length > 0 && `On board already: ${people(active.length)}. `}
          <Button kind="quiet" onClick={() => onChange({ worth: undefined, active: undefined })}>
            Treat everyone alike
          </Button>
        </p>
      )}
    </>
  );
}
