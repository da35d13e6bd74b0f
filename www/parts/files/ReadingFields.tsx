import type { JSX } from "preact";
import type { ReadOptions } from "../../../package/bindings/types";
import { Checkbox, type Choice, Select } from "../../design/fields";
import { shorten } from "../../design/format";
import type { Source } from "./source";

const NONE = -1;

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

export function columnName(name: string, column: number): string {
  return shorten(name, 24) || `Column ${column + 1}`;
}

interface Props {
  source: Source;
  onChange: (change: Partial<ReadOptions>) => void;
}

/** Each field shows what was chosen, or else what was guessed. */
export function ReadingFields({ source: { understood, options }, onChange }: Props): JSX.Element {
  const { source, target } = understood;
  const isTable = understood.format === "edge_list";
  const columns = understood.columns.map((name, value) => ({
    value,
    label: columnName(name, value),
  }));
  const number = (column: number): string => String(column + 1);
  const setEnds = (from: number, to: number): void =>
    onChange({ source: number(from), target: number(to), probability: "auto" });
  const chosen =
    typeof options.probability === "object" ? Number(options.probability.column) - 1 : NONE;
  const separator = understood.separator ?? options.separator ?? "";
  const encoding = understood.encoding || (options.encoding ?? "");
  return (
    <>
      <div class="reading-fields">
        {isTable && columns.length > 0 && (
          <>
            <Select
              label="From"
              value={source}
              choices={columns}
              onChange={(from) => setEnds(from, from === target ? source : target)}
            />
            <Select
              label="To"
              value={target}
              choices={columns}
              onChange={(to) => setEnds(to === source ? target : source, to)}
            />
          </>
        )}
        <Select
          label="Probability"
          value={understood.probability ?? chosen}
          choices={[
            { value: NONE, label: "None" },
            ...columns.filter(({ value }) => value !== source && value !== target),
          ]}
          onChange={(column) =>
            onChange({ probability: column === NONE ? "ignore" : { column: number(column) } })
          }
        />
        <Select
          label="Direction"
          value={String(options.directed ?? understood.stated_directed ?? true)}
          choices={[
            { value: "true", label: "Directed: one way" },
            { value: "false", label: "Undirected: both ways" },
          ]}
          onChange={(directed) => onChange({ directed: directed === "true" })}
        />
        {isTable && (
          <Select
            label="Columns parted by"
            value={separator}
            choices={including(SEPARATORS, separator)}
            onChange={(separator) =>
              onChange({ separator, source: null, target: null, probability: "auto" })
            }
          />
        )}
        <Select
          label="Encoding"
          value={encoding}
          choices={including(ENCODINGS, encoding)}
          onChange={(encoding) => onChange({ encoding })}
        />
      </div>
      {isTable && (
        <div class="reading-checks">
          <Checkbox
            label="The first row names the columns"
            value={understood.header}
            onChange={(header) => onChange({ header, count_line: null })}
          />
          <Checkbox
            label="The first row counts nodes and edges"
            value={understood.count_line}
            onChange={(count_line) => onChange({ count_line, header: null })}
          />
        </div>
      )}
    </>
  );
}
