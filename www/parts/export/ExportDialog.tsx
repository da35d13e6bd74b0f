import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Button } from "../../design/Button";
import { Fold, Note } from "../../design/blocks";
import { Select } from "../../design/fields";
import { isolate } from "../../design/format";
import { address, navigate } from "../../state/address";
import { messageOf } from "../../state/alerts";
import { closeDialog } from "../../state/dialog";
import { scenario } from "../../state/scenario";
import { saveShownCampaign } from "../../state/shown";
import { Dialog } from "../files/Dialog";
import { profileOf } from "../player/profile";
import { shownRival, shownRun } from "../player/shownRun";
import { CampaignDialog } from "./CampaignDialog";
import { type Export, exportsOf } from "./exports";
import { FigureFields } from "./FigureFields";
import { type FigureChoices, usualChoices } from "./figureChoices";
import "./ExportDialog.css";

export function ExportDialog(): JSX.Element {
  const [state, setState] = useState<{ isBusy?: boolean; error?: string }>({});
  const [side, setSide] = useState(0);
  const [chosen, setChosen] = useState<FigureChoices | null>(null);
  const shown = [shownRun.value, shownRival.value].filter((one) => one !== null);
  const runs = shown.map(({ run }) => run);
  const areDone = runs.length > 0 && runs.every(({ status }) => status === "done");
  const usual = useMemo(
    () => (areDone ? usualChoices(runs) : null),
    [areDone, runs[0]?.steps, runs[1]?.steps],
  );
  const figure = chosen?.offered === usual?.offered ? chosen : usual;
  const names = runs.map((run) => profileOf(run)?.name ?? "");
  if (saveShownCampaign.value)
    return <CampaignDialog title="Export" save={saveShownCampaign.value} />;
  const all = scenario.value ? exportsOf(scenario.value, shown, runs[side], figure) : {};
  const groups = Object.entries<Export[]>(all)
    .map(([group, items]) => ({ group, items: items.filter(({ save }) => save || shownRun.value) }))
    .filter(({ items }) => items.length > 0);
  const choose = ({ save }: Export): void => {
    setState({ isBusy: true });
    save?.().then(closeDialog, (error) => setState({ error: messageOf(error) }));
  };
  return (
    <Dialog title="Export" kind="menu">
      {groups.map(({ group, items }) => (
        <section key={group} class="exports" aria-label={group}>
          <h3 class="eyebrow">{group}</h3>
          {group === "Data" && runs.length > 1 && (
            <Select
              label="Decisions, trace and outcome of"
              value={side}
              choices={names.map((label, value) => ({ value, label }))}
              onChange={setSide}
            />
          )}
          {items.map((item) => (
            <Button
              key={item.name + item.format}
              kind="quiet"
              disabled={!item.save || state.isBusy}
              onClick={() => choose(item)}
            >
              {item.name} <span class="hint">{item.format}</span>
            </Button>
          ))}
          {group === "Pictures" && figure && (
            <Fold summary="Choose the panels">
              <FigureFields choices={figure} names={names} onChange={setChosen} />
            </Fold>
          )}
        </section>
      ))}
      {state.error && <Note tone="error">{state.error}</Note>}
      {!areDone && shownRun.value && (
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
