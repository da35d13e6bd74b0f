// The exported pictures: one panel or several. Always on white, and with no style sheet.

import type { JSX } from "preact";
import { isolate } from "../../design/format";
import type { Palette } from "../../design/palette";
import type { Size } from "../../design/useSize";
import { LEGEND_NAMES, type LegendEntry, legendFor, Swatch } from "../graph/Legend";
import { Snapshot } from "../graph/Snapshot";
import { profileOf } from "../player/profile";
import { arcNumbersOf } from "../player/weights";
import type { Panel } from "./panels";
import { widthOf, wrap } from "./text";

const MARGIN = 8;
const GAP = 10;
const HEADING_HEIGHT = 40;
const TYPE_SIZE = 14;
const LINE_HEIGHT = 18;
const MOST_CAPTION_LINES = 4;
const LEGEND_LINE = 22;

/** Type has one size in all of them, so the narrower a sheet is, the larger it prints. */
export interface Sheet {
  width: number;
  /** Without it, the sheet grows with its rows. */
  height?: number;
  columnsFor: (panels: number) => number;
}

export const SHEETS = {
  step: { width: 900, height: 680, columnsFor: (panels) => panels },
  page: { width: 640, columnsFor: (panels) => Math.min(panels, 2) },
  slide: {
    width: 1120,
    height: 630,
    columnsFor: (panels) => (panels <= 2 ? panels : Math.ceil(Math.sqrt(1.5 * panels))),
  },
} satisfies Record<string, Sheet>;

export interface RunFigureProps {
  /** It names the file's content even where it is not drawn. */
  title: string;
  hasTitle: boolean;
  panels: Panel[];
  sheet: Sheet;
  palette: Palette;
}

interface Key {
  entry: LegendEntry;
  name: string;
  width: number;
}

const widthOfRow = (keys: Key[]): number => keys.reduce((sum, { width }) => sum + width, 0);

function legendRows({ panels, sheet, palette }: RunFigureProps): Key[][] {
  const appearances = panels.map(({ appearance }) => appearance);
  const rows: Key[][] = [];
  for (const entry of new Set(appearances.flatMap((appearance) => legendFor(appearance)))) {
    const name = LEGEND_NAMES[entry];
    const key = { entry, name, width: 46 + widthOf(name, `${TYPE_SIZE - 1}px ${palette.font}`) };
    const row = rows.at(-1);
    if (row && widthOfRow(row) + key.width <= sheet.width) row.push(key);
    else rows.push([key]);
  }
  return rows;
}

function LegendRow({ keys, palette }: { keys: Key[]; palette: Palette }): JSX.Element {
  return (
    <g font-size={TYPE_SIZE - 1} fill={palette.muted}>
      {keys.map(({ entry, name }, place) => (
        <g key={entry} transform={`translate(${widthOfRow(keys.slice(0, place))} 0)`}>
          <svg x={6} width={26} height={16} aria-hidden="true">
            <Swatch entry={entry} colours={palette} />
          </svg>
          <text x={34} y={12.5}>
            {name}
          </text>
        </g>
      ))}
    </g>
  );
}

interface PanelProps {
  panel: Panel;
  lines: string[];
  /** Of the graph alone. */
  size: Size;
  palette: Palette;
}

function CaptionedGraph({ panel, lines, size, palette }: PanelProps): JSX.Element {
  const { run, positions, appearance } = panel;
  return (
    <>
      <Snapshot
        network={run.network}
        positions={positions}
        appearance={appearance}
        probabilities={arcNumbersOf(run)}
        palette={palette}
        size={size}
      />
      {lines.map((line, row) => (
        <text
          key={row}
          x={size.width / 2}
          y={size.height + (row + 0.7) * LINE_HEIGHT}
          text-anchor="middle"
        >
          {line}
        </text>
      ))}
    </>
  );
}

function Heading({ title, panels, sheet: { width }, palette }: RunFigureProps): JSX.Element {
  const names = new Set(panels.map(({ run }) => profileOf(run)?.name));
  const about = `${[...names].join(" and ")}, world ${panels[0].run.setup.world}`;
  return (
    <>
      <text x={MARGIN} y={28} font-size={20} font-weight={600}>
        {wrap(isolate(title), `600 20px ${palette.font}`, width * 0.55, 1)}
      </text>
      <text x={width - MARGIN} y={28} text-anchor="end" fill={palette.muted}>
        {wrap(about, `${TYPE_SIZE}px ${palette.font}`, width * 0.4, 1)}
      </text>
    </>
  );
}

export function RunFigure(props: RunFigureProps): JSX.Element {
  const { title, hasTitle, panels, sheet, palette } = props;
  const { width } = sheet;
  const isSeveral = panels.length > 1;
  const columns = sheet.columnsFor(panels.length);
  const rows = Math.ceil(panels.length / columns);
  const cellWidth = (width - 2 * MARGIN + GAP) / columns - GAP;
  const captions = panels.map(({ caption }, place) => {
    const letter = isSeveral ? `(${String.fromCharCode(97 + place)}) ` : "";
    const font = `${TYPE_SIZE}px ${palette.font}`;
    return wrap(letter + caption, font, cellWidth - 2 * MARGIN, MOST_CAPTION_LINES);
  });
  const captionHeight = (Math.max(...captions.map(({ length }) => length)) + 0.4) * LINE_HEIGHT;
  const legend = legendRows(props);
  const [top, foot] = [hasTitle ? HEADING_HEIGHT : MARGIN, legend.length * LEGEND_LINE];
  const usualHeight = top + rows * (0.68 * cellWidth + captionHeight + GAP) + foot;
  // A slide with many rows grows, rather than crush its graphs.
  const height = Math.round(rows > 3 ? usualHeight : (sheet.height ?? usualHeight));
  const cell = { width: cellWidth, height: (height - top - foot) / rows - GAP };
  const corner = (place: number): string =>
    `${MARGIN + (place % columns) * (cell.width + GAP)} ${top + Math.floor(place / columns) * (cell.height + GAP)}`;
  return (
    <svg
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      font-family={palette.font}
      font-size={TYPE_SIZE}
      fill={palette.ink}
    >
      <title>{title}</title>
      <rect width={width} height={height} fill={palette.paper} />
      {hasTitle && <Heading {...props} />}
      {panels.map((panel, place) => (
        <g key={place} transform={`translate(${corner(place)})`}>
          {isSeveral && <rect {...cell} rx={8} fill="none" stroke={palette.grid} />}
          <CaptionedGraph
            panel={panel}
            lines={captions[place]}
            size={{ width: cell.width, height: cell.height - captionHeight }}
            palette={palette}
          />
        </g>
      ))}
      {legend.map((keys, row) => (
        <g
          key={row}
          transform={`translate(${(width - widthOfRow(keys)) / 2} ${height - foot + row * LEGEND_LINE})`}
        >
          <LegendRow keys={keys} palette={palette} />
        </g>
      ))}
    </svg>
  );
}
