import type { JSX } from "preact";
import { Button } from "../../design/Button";
import { Note } from "../../design/blocks";
import { freshLuck, isThreshold } from "../../state/model";
import type { SetupProps } from "./fields";
import { RULES, WEIGHT_RULES } from "./ProbabilityFields";

/** Shown for as long as a network has weights and no rule has been chosen. */
export function WeightOffer({ network, setup, onChange }: SetupProps): JSX.Element | null {
  if (setup.probability !== "auto" || !network.weights || network.probabilities) return null;
  return (
    <Note>
      <p>
        Some ties weigh more than others. Should more contact{" "}
        {isThreshold(setup) ? "count for more" : "make word likelier to pass"}?
      </p>
      {WEIGHT_RULES.map(({ value, label }) => (
        <Button
          key={value}
          onClick={() => onChange({ probability: RULES[value], ...freshLuck(setup) })}
        >
          {label}
        </Button>
      ))}
    </Note>
  );
}
