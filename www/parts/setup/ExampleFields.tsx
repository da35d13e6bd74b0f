import type { ComponentType, JSX } from "preact";
import { useState } from "preact/hooks";
import { NumberField, Select } from "../../design/fields";
import { showDialog } from "../../state/dialog";
import { startBlankGraph } from "../../state/editing";
import { examples, openExample } from "../../state/examples";
import type { OpenScenario } from "../../state/scenario";
import { openRecent, reopen } from "../keep/openNetwork";
import { recentNetworks } from "../keep/recent";

const OWN = "";
const WHOLE_LIST = "whole-list";
const BLANK = "blank";
const MOST_RECENT_SHOWN = 5;

const loadRecentDialog = async (): Promise<ComponentType> =>
  (await import("../keep/RecentDialog")).RecentDialog;

export function ExampleFields({ scenario }: { scenario: OpenScenario }): JSX.Element {
  const { id = OWN, nodes = null, seed = 0 } = scenario.example ?? {};
  const usualSize = examples.value.find((example) => example.id === id)?.nodes;
  const choices = examples.value.map(({ id, title, nodes }) => ({
    value: id,
    label: title,
    group: nodes === null ? "Examples" : "Generated",
  }));
  const others = recentNetworks.value.filter((recent) => recent !== openRecent.value);
  const yours = [
    ...(id === OWN ? [{ value: OWN, label: scenario.title }] : []),
    ...others
      .slice(0, MOST_RECENT_SHOWN)
      .map(({ id, work }) => ({ value: id, label: `Back to ${work.settings.title}` })),
    ...(recentNetworks.value.length > 0
      ? [{ value: WHOLE_LIST, label: "All recent networks…" }]
      : []),
    { value: BLANK, label: "Start a blank graph…" },
  ].map((choice) => ({ ...choice, group: "Yours" }));
  // A choice that opens nothing must not stay on show in the menu.
  const [, redraw] = useState({});
  const choose = (id: string): void => {
    const recent = others.find((other) => other.id === id);
    if (recent) void reopen(recent).finally(() => redraw({}));
    else if (id === BLANK) void startBlankGraph();
    else if (id === WHOLE_LIST) {
      showDialog(loadRecentDialog);
      redraw({});
    } else if (id !== OWN) void openExample(id);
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
