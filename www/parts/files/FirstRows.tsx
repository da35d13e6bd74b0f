import type { JSX } from "preact";
import type { ReadOptions } from "../../../package/bindings/types";
import { Select } from "../../design/fields";
import { shorten } from "../../design/format";
import { roleChoices, roleOf, withRole } from "./roles";
import type { Source } from "./source";

const MOST_COLUMNS_SHOWN = 200;
const ROWS_SHOWN = 4;

interface Props {
  source: Source;
  onChange: (change: Partial<ReadOptions>) => void;
}

/** The table as it is written, with a role above each column. A matrix has none to choose. */
export function FirstRows({ source, onChange }: Props): JSX.Element {
  const { rows, columns, layout, header } = source.understood;
  const isMatrix = layout === "matrix";
  const shown = columns.slice(
    0,
    Math.min(MOST_COLUMNS_SHOWN, isMatrix ? rows[0].length : Infinity),
  );
  const nameOf = (column: number): string => shorten(columns[column], 28) || `Column ${column + 1}`;
  const toneOf = (column: number): string => (isMatrix ? "entry" : roleOf(column, source));
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a wide table must scroll by keyboard
    <section class="first-rows" aria-label="First rows" tabIndex={0}>
      <table>
        <thead>
          {!isMatrix && (
            <tr>
              {shown.map((_, column) => (
                <td key={column} class={toneOf(column)}>
                  <Select
                    label={`Role of ${nameOf(column)}`}
                    hideLabel
                    value={roleOf(column, source)}
                    choices={roleChoices(column, source)}
                    onChange={(role) => onChange(withRole(column, role, source))}
                  />
                </td>
              ))}
            </tr>
          )}
          {(header || !isMatrix) && (
            <tr>
              {shown.map((name, column) =>
                isMatrix && !name ? (
                  <td key={column} />
                ) : (
                  <th key={column} scope="col" class={toneOf(column)}>
                    <bdi>{nameOf(column)}</bdi>
                  </th>
                ),
              )}
            </tr>
          )}
        </thead>
        <tbody>
          {rows.slice(0, ROWS_SHOWN).map((row, place) => (
            <tr key={place}>
              {shown.map((_, column) => (
                <td key={column} class={toneOf(column)}>
                  <bdi>{shorten(row[column] ?? "", 32)}</bdi>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
