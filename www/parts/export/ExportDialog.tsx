import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../design/Button";
import { Note } from "../../design/blocks";
import { isolate } from "../../design/format";
import { address, navigate } from "../../state/address";
import { messageOf } from "../../state/alerts";
import { closeDialog } from "../../state/dialog";
import { scenario } from "../../state/scenario";
import { saveShownCampaign } from "../../state/shown";
import { Dialog } from "../files/Dialog";
import { shownRun } from "../player/shownRun";
import { CampaignDialog } from "./CampaignDialog";
import { type Export, exportsOf } from "./exports";
import "./ExportDialog.css";

export function ExportDialog(): JSX.Element {
  const [state, setState] = useState<{ isBusy?: boolean; error?: string }>({});
  if (saveShownCampaign.value)
    return <CampaignDialog title="Export" save={saveShownCampaign.value} />;
  const all = scenario.value ? exportsOf(scenario.value, shownRun.value) : [];
  const exports = shownRun.value ? all : all.filter(({ save }) => save);
  const choose = ({ save }: Export): void => {
    setState({ isBusy: true });
    save?.().then(closeDialog, (error) => setState({ error: messageOf(error) }));
  };
  return (
    <Dialog title="Export" kind="menu">
      {[...new Set(exports.map(({ group }) => group))].map((group) => (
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
      {exports.some(({ save }) => !save) && (
        <p class="hint">The rest can be had once the run has been computed.</p>
      )}
      {!shownRun.value && (
        <>
          <p class="hint">
            The open network is {isolate(scenario.value?.title ?? "")}.{" "}
            {address.value.screen === "compare" && "Results are saved by the buttons below them. "}
            Pictures and runs are exported from Explore.
          </p>
          <Button onClick={() => navigate("explore")}>Go to Explore</Button>
        </>
      )}
    </Dialog>
  );
}
