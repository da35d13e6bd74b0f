import type { JSX } from "preact";
import type { Contestant } from "../../../package/bindings/contestants";
import { Select } from "../../design/fields";
import { contestantChoices } from "../../state/policies";
import { rival, scenario, setRival } from "../../state/scenario";

export function RivalField(): JSX.Element {
  const others = scenario.value ? contestantChoices(scenario.value.setup) : [];
  return (
    <Select<Contestant | "">
      label="Side by side with"
      value={rival.value ?? ""}
      choices={[{ value: "", label: "No other policy" }, ...others]}
      onChange={(beside) => setRival(beside || null)}
    />
  );
}
