import type { JSX } from "preact";
import type { Probability } from "../../../package/bindings/types";
import { NumberField, Select } from "../../design/fields";
import type { SetupProps } from "./fields";

export function ProbabilityFields({ network, setup, onChange }: SetupProps): JSX.Element {
  const { probability } = setup;
  const automatic = network.probabilities ? "column" : "wc";
  const named = probability === "auto" ? automatic : probability;
  // Luck that was set by hand would hide the effect of the new chances.
  const set = (probability: Probability): void => onChange({ probability, forced: [] });
  return (
    <>
      <Select
        label="Chance of convincing"
        value={typeof named === "string" ? named : "constant"}
        choices={[
          { value: "column", label: "The network’s own", disabled: !network.probabilities },
          { value: "wc", label: "1 / in-degree" },
          { value: "constant", label: "The same on every edge" },
          { value: "trivalency", label: "0.1, 0.01 or 0.001 at random" },
        ]}
        onChange={(kind) => set(kind === "constant" ? { constant: 0.1 } : kind)}
      />
      {typeof probability === "object" && (
        <NumberField
          label="Probability"
          value={probability.constant}
          min={0}
          max={1}
          onChange={(constant) => set({ constant })}
        />
      )}
    </>
  );
}
