import type { JSX } from "preact";
import { NumberField, Select } from "../../design/fields";
import { examples, openExample } from "../../state/examples";
import { type OpenScenario, replaceScenario, setAside } from "../../state/scenario";

const OWN = "";
const SET_ASIDE = "set-aside";

export function ExampleFields({ scenario }: { scenario: OpenScenario }): JSX.Element {
  const { id = OWN, nodes = null, seed = 0 } = scenario.example ?? {};
  const usualSize = examples.value.find((example) => example.id === id)?.nodes;
  const choices = examples.value.map(({ id, title, nodes }) => ({
    value: id,
    label: title,
    group: nodes === null ? "Examples" : "Generated",
  }));
  const before = setAside.value;
  const yours = [
    ...(id === OWN ? [{ value: OWN, label: scenario.title }] : []),
    ...(before ? [{ value: SET_ASIDE, label: `Back to ${before.title}` }] : []),
  ];
  const choose = (id: string): void => {
    if (id === SET_ASIDE && before) replaceScenario(before);
    else if (id !== OWN) void openExample(id);
  };
  return (
    <>
      <Select label="Network" value={id} choices={[...yours, ...choices]} onChange={choose} />
      {typeof usualSize === "number" && (
        <div class="field-pair">
          <NumberField
            label="People"
            value={nodes ?? usualSize}
            whole
            min={10}
            max={100_000}
            onChange={(nodes) => openExample(id, nodes, seed)}
          />
          <NumberField
            label="Variant"
            value={seed}
            whole
            min={0}
            max={1e9}
            onChange={(seed) => openExample(id, nodes, seed)}
          />
        </div>
      )}
    </>
  );
}
