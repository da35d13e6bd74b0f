import type { JSX } from "preact";
import type { Probability, Setup } from "../../../package/bindings/types";
import { NumberField, Select } from "../../design/fields";
import { freshLuck, isThreshold } from "../../state/model";
import type { SetupProps } from "./fields";

export const RULES = {
  column: "column",
  wc: "wc",
  share: "share",
  tries: { tries: 0.1 },
  constant: { constant: 0.1 },
  trivalency: "trivalency",
} satisfies Record<string, Probability>;

type Kind = keyof typeof RULES;

export const WEIGHT_RULES: { value: Kind; label: string }[] = [
  { value: "share", label: "By share of contacts" },
  { value: "tries", label: "Each contact is a try" },
];

const HINTS: Partial<Record<Kind, string>> = {
  share: "Someone who makes a third of your contacts convinces you a third of the time.",
  tries: "An edge of weight 5 gets five tries, and one success is enough.",
};

const THRESHOLD_HINTS: typeof HINTS = {
  share: "Someone who makes a third of your contacts has a weight of a third with you.",
  tries: "Five contacts weigh as much as the chance that one of five tries succeeds.",
};

/** The name of the field that chooses the rule. */
export function ruleFieldName(setup: Setup): string {
  return isThreshold(setup) ? "Weight of each friend" : "Chance of convincing";
}

export function ProbabilityFields({ network, setup, onChange }: SetupProps): JSX.Element {
  const { probability } = setup;
  const automatic = network.probabilities ? "column" : "wc";
  const named = probability === "auto" ? automatic : probability;
  const kind = typeof named === "string" ? named : "tries" in named ? "tries" : "constant";
  const set = (probability: Probability): void => onChange({ probability, ...freshLuck(setup) });
  return (
    <>
      <Select<Kind>
        label={ruleFieldName(setup)}
        value={kind}
        choices={[
          { value: "column", label: "The network’s own", disabled: !network.probabilities },
          { value: "wc", label: "1 / in-degree" },
          ...(network.weights || kind in HINTS ? WEIGHT_RULES : []),
          { value: "constant", label: "The same on every edge" },
          { value: "trivalency", label: "0.1, 0.01 or 0.001 at random" },
        ]}
        hint={(isThreshold(setup) ? THRESHOLD_HINTS : HINTS)[kind]}
        onChange={(chosen) => set(RULES[chosen])}
      />
      {typeof probability === "object" && (
        <NumberField
          label={
            kind === "tries" ? "Chance of each try" : isThreshold(setup) ? "Weight" : "Probability"
          }
          value={"tries" in probability ? probability.tries : probability.constant}
          min={0}
          max={1}
          onChange={(chance) => set(kind === "tries" ? { tries: chance } : { constant: chance })}
        />
      )}
    </>
  );
}
