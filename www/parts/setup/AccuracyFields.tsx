import type { JSX } from "preact";
import type { Accuracy } from "../../../package/bindings/types";
import { Checkbox, NumberField } from "../../design/fields";
import type { SetupProps } from "./fields";

export function AccuracyFields({ setup, onChange }: SetupProps): JSX.Element {
  const { accuracy } = setup;
  const set = (change: Partial<Accuracy>): void =>
    onChange({ accuracy: { ...accuracy, ...change } });
  return (
    <>
      <NumberField
        label="Relative error, ε"
        hint="Where HATP, HNTP and Pooled stop."
        value={accuracy.epsilon}
        min={0.001}
        max={0.5}
        onChange={(epsilon) => set({ epsilon })}
      />
      <NumberField
        label="Additive error, in people"
        hint="Where they and AddATP stop."
        value={accuracy.floor}
        min={0.001}
        max={1e6}
        onChange={(floor) => set({ floor })}
      />
      <Checkbox
        label="AddATP raises it with profit"
        value={accuracy.dynamic_floor}
        onChange={(dynamic_floor) => set({ dynamic_floor })}
      />
      <NumberField
        label="Sample size"
        hint="For NSG, NDG and simulated ADG."
        placeholder="automatic"
        value={accuracy.samples}
        whole
        min={1}
        max={1e12}
        onChange={(samples) => set({ samples })}
        onClear={() => set({ samples: null })}
      />
      <NumberField
        label="Random seed"
        value={setup.seed}
        whole
        min={0}
        max={Number.MAX_SAFE_INTEGER}
        onChange={(seed) => onChange({ seed })}
      />
    </>
  );
}
