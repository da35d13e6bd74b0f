import type { JSX } from "preact";
import type { Model } from "../../../package/bindings/types";
import { Note } from "../../design/blocks";
import { type Choice, NumberField, Select } from "../../design/fields";
import type { SetAside } from "../../state/model";
import { writeStrength } from "../strength/words";
import type { SetupProps, TermProps } from "./fields";
import { boundTo } from "./fields";

const MODELS: Choice<Model>[] = [
  { value: "cascade", label: "Independent cascade" },
  { value: "threshold", label: "Linear threshold" },
];

const HINTS: Record<Model, string> = {
  cascade: "Each friend who joins gets one try at convincing you.",
  threshold: "Friends who join add up, and you join once they pass your hidden threshold.",
};

function setAsideInWords({ strength, true_threshold }: SetAside): string {
  const kept = "This browser keeps it for when you switch back.";
  return strength
    ? `A range of strength stays with the cascade, so 1 stands in for ${writeStrength(strength)}. ${kept}`
    : `One threshold for all, ${true_threshold}, stays with the threshold model. ${kept}`;
}

export function ModelField(props: SetupProps & { setAside?: SetAside }): JSX.Element {
  const { setup, overview, setAside, onChange } = props;
  const { model = "cascade" } = setup;
  const notices = [
    ...(setAside ? [setAsideInWords(setAside)] : []),
    ...(overview?.model_notices ?? []),
  ];
  return (
    <>
      <Select
        label="Model"
        value={model}
        choices={MODELS}
        hint={HINTS[model]}
        onChange={(chosen) => onChange({ model: chosen === "threshold" ? chosen : undefined })}
      />
      {notices.length > 0 && (
        <Note>
          {notices.map((notice) => (
            <p key={notice}>{notice}</p>
          ))}
        </Note>
      )}
    </>
  );
}

export function TrueThresholdField(props: TermProps): JSX.Element {
  return (
    <NumberField
      {...boundTo("true_threshold", props)}
      label="True threshold"
      hint="Everyone joins once this share of their friends’ weight has joined, so all worlds are alike. No policy is told."
      placeholder="Drawn for each person"
      min={0.001}
      max={1}
    />
  );
}
