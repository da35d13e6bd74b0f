import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../design/Button";
import { Note } from "../../design/blocks";
import { messageOf } from "../../shell/alerts";
import { scenario } from "../../store/scenario";
import { shown } from "../../store/shown";
import { Dialog } from "../Dialog";
import { closeDialog } from "../dialogs";
import { type Export, exportsOf } from "./exports";
import "./ExportDialog.css";

export function ExportDialog(): JSX.Element {
  const [state, setState] = useState<{ isBusy?: boolean; error?: string }>({});
  const exports = scenario.value ? exportsOf(scenario.value, shown.value) : [];
  const choose = ({ save }: Export): void => {
    setState({ isBusy: true });
    save?.().then(closeDialog, (error) => setState({ error: messageOf(error) }));
  };
  const wait = shown.value
    ? "The rest can be had once the run has been computed."
    : "Pictures and runs are exported from Explore.";
  return (
    <Dialog title="Export" kind="menu">
      {["Pictures", "Data"].map((group) => (
        <section key={group} class="exports" aria-label={group}>
          <h3 class="eyebrow">{group}</h3>
          {exports
            .filter((item) => item.group === group)
            .map((item) => (
              <Button
                key={item.name + item.format}
                kind="quiet"
                disabled={!item.save || state.isBusy}
                onClick={() => choose(item)}
              >
                {item.name} <span class="hint">{item.format}</span>
              </Button>
            ))}
        </section>
      ))}
      {state.error && <Note tone="error">{state.error}</Note>}
      {exports.some(({ save }) => !save) && <p class="hint">{wait}</p>}
    </Dialog>
  );
}
