import type { JSX } from "preact";
import type { FileFormat, ReadOptions } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { Fold, Note } from "../../design/blocks";
import { isolate, plural } from "../../design/format";
import { closeDialog } from "../../state/dialog";
import { scenario } from "../../state/scenario";
import { Dialog } from "./Dialog";
import { DIRECTION_QUESTION, directionChoices, directionOf, turnedTo } from "./direction";
import { FirstRows } from "./FirstRows";
import { countsOf, Notices } from "./Notices";
import { pending, readAgain, refusal } from "./open";
import { LayoutFields, TextFields } from "./ReadingFields";
import { Sketch } from "./Sketch";
import { GUESS_EVERYTHING, sourceOf } from "./source";
import "./ReadingDialog.css";

const FORMATS: Record<FileFormat, string> = {
  edge_list: "Table",
  matrix_market: "Matrix Market",
  pajek: "Pajek",
  gml: "GML",
  graphml: "GraphML",
  gexf: "GEXF",
  json: "Node-link JSON",
  scenario: "Scenario",
};

/** How the last file was understood. Each change reads it again at once. */
export function ReadingDialog(): JSX.Element | null {
  const open = scenario.value?.network;
  const source = refusal.value?.source ?? (open && sourceOf(open));
  if (!source) return null;
  const network = refusal.value ? undefined : open;
  const { name, understood, notices } = source;
  const change = (options: Partial<ReadOptions>): void => void readAgain(source, options);
  const direction = directionOf(network, source);
  return (
    <Dialog title={`How ${isolate(name)} was read`} kind="wide">
      <p class="hint" role="status">
        {FORMATS[understood.format]}
        {understood.gzip && ", gzip"}
        {pending.value ? " · reading again…" : network && ` · ${countsOf(network)}`}
      </p>
      {refusal.value && (
        <Note tone="error">{refusal.value.message} The graph on show has not changed.</Note>
      )}
      {network && understood.certainty === "doubtful" && (
        <Note tone="warning">
          This file can be read in more than one way. Is this the one that you mean?
        </Note>
      )}
      {understood.rows.length > 0 && <FirstRows source={source} onChange={change} />}
      {network && (
        <div class="reading-direction">
          <fieldset>
            <legend>{DIRECTION_QUESTION}</legend>
            {directionChoices(source).map(({ value, label }) => (
              <label key={value} class={value === direction ? "chosen" : undefined}>
                <input
                  type="radio"
                  name="direction"
                  checked={value === direction}
                  onChange={() => change(turnedTo(value, source))}
                />
                {label}
              </label>
            ))}
          </fieldset>
          <Sketch network={network} example={understood.example ?? []} />
        </div>
      )}
      <LayoutFields source={source} onChange={change} />
      <div>
        {notices.length > 0 && (
          <Fold summary={`${plural(notices.length, "note")} on this reading`}>
            <Notices notices={notices} />
          </Fold>
        )}
        <Fold summary="Separators and encoding" open={!network}>
          <TextFields source={source} onChange={change} />
        </Fold>
      </div>
      <footer class="row">
        <Button kind="quiet" icon="undo" onClick={() => change(GUESS_EVERYTHING)}>
          Guess again
        </Button>
        <Button kind="primary" onClick={closeDialog}>
          Done
        </Button>
      </footer>
    </Dialog>
  );
}
