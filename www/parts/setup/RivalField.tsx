import type { JSX } from "preact";
import type { Policy } from "../../../package/bindings/types";
import { Select } from "../../design/fields";
import { POLICY_CHOICES } from "../../state/policies";
import { rival, setRival } from "../../state/scenario";

export function RivalField(): JSX.Element {
  return (
    <Select<Policy | "">
      label="Side by side with"
      value={rival.value ?? ""}
      choices={[{ value: "", label: "No other policy" }, ...POLICY_CHOICES]}
      onChange={(policy) => setRival(policy || null)}
    />
  );
}
