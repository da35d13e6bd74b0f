import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "./Button";
import { byName, formatCount } from "./format";
import "./DataTable.css";

const PAGE = 50;

type Key = string | number;

interface Props<Item> {
  caption: string;
  columns: string[];
  items: readonly Item[];
  /** Called only for the rows on show. */
  cells: (item: Item, index: number) => ComponentChildren[];
  /** Sets a row apart. */
  isMarked?: (item: Item) => boolean;
  /** One for each column. With them, a click on a heading sorts by it. */
  sortKeys?: (item: Item) => Key[];
  /** Hears which row the pointer is on. */
  onPoint?: (item: Item | null) => void;
}

interface Order {
  column: number;
  isReversed: boolean;
}

/** Text runs from A to Z, and numbers from the highest. */
function compareKeys(one: Key, other: Key): number {
  return typeof one === "string" ? byName(one, String(other)) : Number(other) - one;
}

/** A table that shows long lists a page at a time. */
export function DataTable<Item>({
  caption,
  columns,
  items: given,
  cells,
  isMarked,
  sortKeys,
  onPoint,
}: Props<Item>): JSX.Element {
  const [wanted, setFirst] = useState(0);
  const [order, setOrder] = useState<Order | null>(null);
  const keyOf = (item: Item): Key => (order && sortKeys ? sortKeys(item)[order.column] : 0);
  const sign = order?.isReversed ? -1 : 1;
  const items = order
    ? given.toSorted((one, other) => sign * compareKeys(keyOf(one), keyOf(other)))
    : given;
  const isRising = items.length > 0 && (typeof keyOf(items[0]) === "string") !== order?.isReversed;
  const sortBy = (column: number): void => {
    setOrder({ column, isReversed: order?.column === column && !order.isReversed });
    setFirst(0);
  };
  const first = wanted < items.length ? wanted : 0;
  const end = Math.min(first + PAGE, items.length);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="data-table" aria-label={caption} tabIndex={0}>
      <table>
        <caption class="visually-hidden">{caption}</caption>
        <thead>
          <tr>
            {columns.map((name, column) => (
              <th
                key={name}
                scope="col"
                aria-sort={
                  order?.column !== column ? undefined : isRising ? "ascending" : "descending"
                }
              >
                {sortKeys ? (
                  <button type="button" onClick={() => sortBy(column)}>
                    {name}
                  </button>
                ) : (
                  name
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {items.slice(first, end).map((item, row) => (
            <tr
              key={row}
              class={isMarked?.(item) ? "marked" : undefined}
              onPointerEnter={() => onPoint?.(item)}
              onPointerLeave={() => onPoint?.(null)}
            >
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
