import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Axis, ChartSpec, Point } from "../../../package/bindings/chartTypes";
import { Button } from "../../design/Button";
import { DataTable } from "../../design/DataTable";
import { type Palette, palette } from "../../design/palette";
import { typeScale } from "../../design/theme";
import { useSize } from "../../design/useSize";
import { formatMeasured } from "./format";
import { chartTheme, drawChart } from "./module";
import "./Chart.css";

const REACH = 14;

interface Props {
  spec: ChartSpec;
  /** Of the drawing, in rem. */
  height?: number;
  /** The table's names for x and y, where the axes have no labels. */
  columns?: [string, string];
  /** In place of the theme's, for a chart that goes on paper. */
  colours?: Palette;
  /** Makes the points clickable, in the drawing and in the table. */
  onPick?: (series: number, point: number) => void;
}

interface Entry {
  name: string;
  point: Point;
  position: [series: number, point: number];
}

function entriesOf(spec: ChartSpec): Entry[] {
  return spec.series.flatMap(({ name, points }, series) =>
    points.map((point, index): Entry => ({ name, point, position: [series, index] })),
  );
}

function valueOn(axis: Axis, value: number): string {
  return axis.categories?.[value] ?? formatMeasured(value);
}

function intervalOf({ low, high }: Point): string {
  const isKnown = typeof low === "number" && typeof high === "number";
  return isKnown ? `${formatMeasured(low)} to ${formatMeasured(high)}` : "";
}

function ChartTable({ spec, columns: [x, y] = ["x", "y"], onPick }: Props): JSX.Element {
  const entries = entriesOf(spec);
  const columns: [string, boolean, (entry: Entry) => JSX.Element | string][] = [
    ["Series", entries.some(({ name }) => name), ({ name }) => name],
    [spec.x.label || x, true, ({ point }) => valueOn(spec.x, point.x)],
    [spec.y.label || y, true, ({ point }) => valueOn(spec.y, point.y)],
    ["Interval", entries.some(({ point }) => intervalOf(point)), ({ point }) => intervalOf(point)],
    [
      "Action",
      onPick !== undefined,
      ({ position }) => <Button onClick={() => onPick?.(...position)}>Open</Button>,
    ],
  ];
  const used = columns.filter(([, isUsed]) => isUsed);
  return (
    <DataTable
      caption={spec.title}
      columns={used.map(([name]) => name)}
      items={entries}
      cells={(entry) => used.map(([, , cell]) => cell(entry))}
    />
  );
}

function Drawing({ spec, onPick, colours = palette.value }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const places = useRef<ArrayLike<number>>([]);
  const size = useSize(canvas);
  const scale = typeScale.value;
  useEffect(() => {
    if (!canvas.current || size.width === 0) return;
    drawChart(canvas.current, spec, chartTheme(colours, 13 * scale)).then((drawn) => {
      places.current = drawn;
    });
  }, [spec, size, colours, scale]);

  const entryAt = ({ offsetX, offsetY }: MouseEvent): Entry | undefined => {
    let [nearest, least] = [-1, REACH];
    for (let at = 0; at < places.current.length; at += 2) {
      const distance = Math.hypot(places.current[at] - offsetX, places.current[at + 1] - offsetY);
      if (distance < least) [nearest, least] = [at / 2, distance];
    }
    return entriesOf(spec)[nearest];
  };
  const describe = ({ name, point }: Entry): string =>
    [name, valueOn(spec.x, point.x), valueOn(spec.y, point.y), intervalOf(point)]
      .filter(Boolean)
      .join(" · ");
  return (
    <canvas
      ref={canvas}
      role="img"
      aria-label={`Chart: ${spec.title}`}
      onMouseMove={(event) => {
        const entry = entryAt(event);
        event.currentTarget.title = entry ? describe(entry) : "";
        event.currentTarget.style.cursor = entry && onPick ? "pointer" : "";
      }}
      onClick={(event) => {
        const entry = entryAt(event);
        if (entry) onPick?.(...entry.position);
      }}
    />
  );
}

export function Chart(props: Props): JSX.Element {
  const { spec, height = 14 } = props;
  const [asTable, setAsTable] = useState(false);
  return (
    <figure class="chart">
      <figcaption>
        {spec.title}
        <Button
          kind="quiet"
          icon="table"
          label={`Show as a table: ${spec.title}`}
          pressed={asTable}
          onClick={() => setAsTable(!asTable)}
        />
      </figcaption>
      <div style={{ height: `${height}rem` }}>
        {asTable ? <ChartTable {...props} /> : <Drawing {...props} />}
      </div>
    </figure>
  );
}
