import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ReadOptions, TableLayout } from "../../../package/bindings/types";
import { Checkbox, type Choice, NumberField, Select, TextField } from "../../design/fields";
import { formatCount, formatName } from "../../design/format";
import { GUESS_EVERYTHING, type Source } from "./source";

const LAYOUTS: Choice<TableLayout>[] = [
  { value: "edges", label: "One link" },
  { value: "lists", label: "A person and a list" },
  { value: "matrix", label: "A row of a matrix" },
];

const LAST_HEADER_LINE = 100_000;

/** Roles belong to one set of columns. */
const NO_ROLES: Partial<ReadOptions> = {
  source: null,
  target: null,
  more_targets: [],
  probability: "auto",
  weight: "auto",
  nobody: null,
  kinds: [],
  kind_column: null,
  author: null,
};

export const NO_CHOICES: ReadOptions = {
  ...GUESS_EVERYTHING,
  header_row: null,
  matrix_start: null,
};

const SEPARATORS: Choice<string>[] = [
  { value: ",", label: "Commas" },
  { value: ";", label: "Semicolons" },
  { value: "\t", label: "Tabs" },
  { value: " ", label: "Spaces" },
  { value: "|", label: "Bars" },
  { value: ":", label: "Colons" },
];

const ENCODINGS: Choice<string>[] = Object.entries({
  "UTF-8": "Unicode",
  "UTF-16LE": "Unicode",
  "UTF-16BE": "Unicode",
  "windows-1252": "Western",
  macintosh: "Western",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "KOI8-R": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  Shift_JIS: "Japanese",
  GBK: "Chinese",
  Big5: "Chinese",
  "EUC-KR": "Korean",
}).map(([value, script]) => ({ value, label: `${script} (${value})` }));

/** A file may name a choice that is not on the list. */
function including(choices: Choice<string>[], value: string): Choice<string>[] {
  return choices.some((choice) => choice.value === value)
    ? choices
    : [...choices, { value, label: value || "Unknown" }];
}

interface Props {
  source: Source;
  onChange: (change: Partial<ReadOptions>) => void;
}

/** A box for each kind of tie, where the file has several. The last one cannot be cleared. */
export function KindFields({ source: { understood }, onChange }: Props): JSX.Element | null {
  const { kinds } = understood;
  if (kinds.length < 2) return null;
  const choose = (changed: string, isCounted: boolean): void => {
    const counted = kinds.filter(({ name, is_counted }) =>
      name === changed ? isCounted : is_counted,
    );
    onChange(counted.length > 0 ? { kinds: counted.map(({ name }) => name) } : {});
  };
  return (
    <fieldset class="tie-kinds">
      <legend>Which ties carry word?</legend>
      {kinds.map(({ name, count, is_counted }) => (
        <Checkbox
          key={name}
          label={`${formatName(name, 24)} (${formatCount(count)})`}
          value={is_counted}
          onChange={(isCounted) => choose(name, isCounted)}
        />
      ))}
    </fieldset>
  );
}

/** Each field shows what was chosen, or else what was guessed. */
export function LayoutFields({ source: { understood, options }, onChange }: Props): JSX.Element {
  const { sheets, sheet } = understood;
  const isTable = understood.format === "edge_list" && understood.columns.length > 0;
  return (
    <div class="reading-fields">
      {sheets.length > 1 && sheet !== null && (
        <Select
          label="The links are in"
          value={sheet}
          choices={sheets.map((name) => ({ value: name, label: name }))}
          onChange={(sheet) => onChange({ ...NO_CHOICES, sheet })}
        />
      )}
      {isTable && (
        <>
          <Select
            label="Each row is"
            value={options.layout ?? understood.layout}
            choices={LAYOUTS}
            onChange={(layout) => onChange({ ...NO_ROLES, layout, mark: null, matrix_start: null })}
          />
          <Checkbox
            label="The first row names the columns"
            value={understood.header}
            onChange={(header) => onChange({ header, header_row: null, count_line: null })}
          />
        </>
      )}
    </div>
  );
}

/** Where a table's header is, and where a matrix starts, for when the guess misses them. */
function StartFields({ source: { options }, onChange }: Props): JSX.Element {
  const [typed, setTyped] = useState<string | null>(null);
  const startMatrix = (): void => {
    if (typed !== null) onChange({ ...NO_ROLES, layout: null, matrix_start: typed.trim() || null });
    setTyped(null);
  };
  return (
    <>
      <NumberField
        label="The headings are on line"
        value={options.header_row ?? null}
        placeholder="Guessed"
        whole
        min={1}
        max={LAST_HEADER_LINE}
        onChange={(header_row) => onChange({ ...NO_ROLES, header_row, header: null })}
        onClear={() => onChange({ ...NO_ROLES, header_row: null })}
      />
      <TextField
        label="A matrix starts in cell"
        value={typed ?? options.matrix_start ?? ""}
        placeholder="Such as E5"
        onChange={setTyped}
        onCommit={startMatrix}
      />
    </>
  );
}

export function TextFields({ source, onChange }: Props): JSX.Element {
  const { understood, options } = source;
  const isTable = understood.format === "edge_list";
  const separator = understood.separator ?? options.separator;
  const encoding = understood.encoding || (options.encoding ?? "");
  const mark = understood.mark ?? "";
  const marks = [
    { value: "", label: "Nothing: one to a cell" },
    ...SEPARATORS,
    { value: "\n", label: "Line breaks" },
  ];
  const isSheet = understood.columns.length > 0 && !encoding;
  return (
    <div class="reading-fields">
      {isTable && separator && (
        <Select
          label="Columns parted by"
          value={separator}
          choices={including(SEPARATORS, separator)}
          onChange={(separator) => onChange({ ...NO_ROLES, separator })}
        />
      )}
      {isTable && understood.layout !== "matrix" && (
        <Select
          label="Names in a cell parted by"
          value={mark}
          choices={including(marks, mark)}
          onChange={(mark) => onChange(mark ? { mark } : { mark: null, layout: "edges" })}
        />
      )}
      {!isSheet && (
        <Select
          label="Encoding"
          value={encoding}
          choices={including(ENCODINGS, encoding)}
          onChange={(encoding) => onChange({ encoding })}
        />
      )}
      {isTable && <StartFields source={source} onChange={onChange} />}
      {isTable && (
        <Checkbox
          label="The first row counts nodes and edges"
          value={understood.count_line}
          onChange={(count_line) => onChange({ count_line, header: null })}
        />
      )}
    </div>
  );
}
