import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { FileFormat, ReadOptions } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { Fold, Note } from "../../design/blocks";
import { isolate, plural } from "../../design/format";
import { closeDialog } from "../../state/dialog";
import { scenario } from "../../state/scenario";
import { Dialog } from "./Dialog";
import { Doubts, OtherReadings } from "./Doubts";
import { DIRECTION_QUESTION, directionChoices, directionOf, turnedTo } from "./direction";
import { FirstRows } from "./FirstRows";
import { countsOf, Notices } from "./Notices";
import { acceptProposal, dropProposal, pending, proposal, readAgain, refusal } from "./open";
import { KindFields, LayoutFields, NO_CHOICES, TextFields } from "./ReadingFields";
import { Sketch } from "./Sketch";
import { type Source, sourceOf } from "./source";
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

async function finish(): Promise<void> {
  if (await acceptProposal()) closeDialog();
}

/** Only the file itself can mend what is doubted in a table of people. */
function AdditionDialog({ name, doubts }: Source): JSX.Element {
  return (
    <Dialog title={`Add ${isolate(name)}`} kind="wide">
      <Doubts doubts={doubts} onChange={closeDialog} />
      <footer class="row">
        <Button onClick={finish}>Add it as it is</Button>
        <Button kind="primary" onClick={closeDialog}>
          Cancel
        </Button>
      </footer>
    </Dialog>
  );
}

/** How a file is understood, before it is drawn or after. Each change reads it again at once. */
export function ReadingDialog(): JSX.Element | null {
  useLayoutEffect(() => dropProposal, []);
  if (proposal.value?.isAddition) return <AdditionDialog {...proposal.value.source} />;
  const open = (proposal.value?.opened?.scenario ?? scenario.value)?.network;
  const source = refusal.value?.source ?? (open && sourceOf(open));
  if (!source) return null;
  const network = refusal.value ? undefined : open;
  const { name, understood, notices } = source;
  const change = (options: Partial<ReadOptions>): void => void readAgain(source, options);
  const direction = directionOf(network, source);
  return (
    <Dialog
      title={proposal.value ? `Open ${isolate(name)}` : `How ${isolate(name)} was read`}
      kind="wide"
    >
      <p class="hint" role="status">
        {FORMATS[understood.format]}
        {understood.gzip && ", gzip"}
        {pending.value ? " · reading again…" : network && ` · ${countsOf(network)}`}
      </p>
      {refusal.value && (
        <section class="doubts">
          <Note tone="error">
            <p>{refusal.value.message} The graph on show has not changed.</p>
            <OtherReadings ways={understood.alternatives ?? []} onChange={change} />
          </Note>
        </section>
      )}
      {network && <Doubts doubts={source.doubts} onChange={change} />}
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
            {source.directionHint && <p class="hint">{source.directionHint}</p>}
          </fieldset>
          <Sketch network={network} example={understood.example ?? []} />
        </div>
      )}
      <KindFields source={source} onChange={change} />
      <LayoutFields source={source} onChange={change} />
      <div>
        {notices.length > 0 && (
          <Fold summary={`${plural(notices.length, "note")} on this reading`}>
            <Notices notices={notices} />
          </Fold>
        )}
        <Fold summary="Separators, encoding and where the table starts" open={!network}>
          <TextFields source={source} onChange={change} />
        </Fold>
      </div>
      <footer class="row">
        <Button kind="quiet" icon="undo" onClick={() => change(NO_CHOICES)}>
          Guess again
        </Button>
        <Button kind="primary" disabled={Boolean(proposal.value && refusal.value)} onClick={finish}>
          Done
        </Button>
      </footer>
    </Dialog>
  );
}
