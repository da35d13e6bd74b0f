import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "./Button";
import { formatCount } from "./format";
import "./DataTable.css";

const PAGE = 50;

interface Props<Item> {
  caption: string;
  columns: string[];
  items: readonly Item[];
  /** Called only for the rows on show. */
  cells: (item: Item, index: number) => ComponentChildren[];
  /** Sets a row apart. */
  isMarked?: (item: Item) => boolean;
}

/** A table that shows long lists a page at a time. */
export function DataTable<Item>({
  caption,
  columns,
  items,
  cells,
  isMarked,
}: Props<Item>): JSX.Element {
  const [wanted, setFirst] = useState(0);
  const first = wanted < items.length ? wanted : 0;
  const end = Math.min(first + PAGE, items.length);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="data-table" aria-label={caption} tabIndex={0}>
      <table>
        <caption class="visually-hidden">{caption}</caption>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {items.slice(first, end).map((item, row) => (
            <tr key={row} class={isMarked?.(item) ? "marked" : undefined}>
              {cells(item, first + row).map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {items.length > PAGE && (
        <div class="row hint">
          <Button
            icon="back"
            label="Previous rows"
            disabled={first === 0}
            onClick={() => setFirst(first - PAGE)}
          />
          <Button
            icon="forward"
            label="Next rows"
            disabled={end === items.length}
            onClick={() => setFirst(end)}
          />
          {formatCount(first + 1)} to {formatCount(end)} of {formatCount(items.length)}
        </div>
      )}
    </section>
  );
}
