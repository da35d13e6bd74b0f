import type { JSX } from "preact";
import type { FileFormat, Understanding } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { Note } from "../../design/blocks";
import { DataTable } from "../../design/DataTable";
import { closeDialog } from "../../state/dialog";
import { scenario } from "../../state/scenario";
import { Dialog } from "./Dialog";
import { countsOf, Notices } from "./Notices";
import { pending, readAgain, refusal } from "./open";
import { columnName, ReadingFields } from "./ReadingFields";
import { GUESS_EVERYTHING, sources } from "./source";
import "./ReadingDialog.css";

const FORMATS: Record<FileFormat, string> = {
  edge_list: "Edge list",
  matrix_market: "Matrix Market",
  pajek: "Pajek",
  gml: "GML",
  graphml: "GraphML",
  gexf: "GEXF",
  json: "Node-link JSON",
  scenario: "Scenario",
};

const MOST_COLUMNS_SHOWN = 200;

function FirstRows({ understood }: { understood: Understanding }): JSX.Element {
  const { rows, source, target, probability } = understood;
  const columns = understood.columns.slice(0, MOST_COLUMNS_SHOWN);
  const roleOf = (column: number): string | undefined =>
    ["from", "to", "probability"][[source, target, probability].indexOf(column)];
  const heading = (name: string, column: number): string =>
    `${columnName(name, column)} (${roleOf(column) ?? "not used"})`;
  const cell = (row: string[], column: number): JSX.Element => (
    <span class={roleOf(column) ? "used" : "hint"}>{row[column]}</span>
  );
  return (
    <DataTable
      caption="First rows"
      columns={columns.map(heading)}
      items={rows}
      cells={(row) => columns.map((_, column) => cell(row, column))}
    />
  );
}

/** How the last file was understood. Each change reads it again at once. */
export function ReadingDialog(): JSX.Element | null {
  const network = scenario.value?.network;
  const source = refusal.value?.source ?? (network && sources.get(network));
  if (!source) return null;
  const { name, understood, notices } = source;
  return (
    <Dialog title={`How ${name} was read`} kind="wide">
      <p class="hint" role="status">
        {FORMATS[understood.format]}
        {understood.gzip && ", gzip"}
        {pending.value
          ? " · reading again…"
          : !refusal.value && network && ` · ${countsOf(network)}`}
      </p>
      {refusal.value && (
        <Note tone="error">{refusal.value.message} The graph on show has not changed.</Note>
      )}
      {understood.rows.length > 0 && <FirstRows understood={understood} />}
      <ReadingFields source={source} onChange={(change) => readAgain(source, change)} />
      <Notices notices={notices} />
      <footer class="row">
        <Button kind="quiet" icon="undo" onClick={() => readAgain(source, GUESS_EVERYTHING)}>
          Guess again
        </Button>
        <Button kind="primary" onClick={closeDialog}>
          Done
        </Button>
      </footer>
    </Dialog>
  );
}
