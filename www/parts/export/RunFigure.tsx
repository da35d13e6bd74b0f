// The exported pictures: one moment, or a slide of several. Always on white, and with no style sheet.

import type { JSX } from "preact";
import { isolate } from "../../design/format";
import type { Palette } from "../../design/palette";
import type { Size } from "../../design/useSize";
import { POLICIES } from "../../state/policies";
import type { Appearance } from "../graph/appearance";
import type { Positions } from "../graph/camera";
import { LEGEND_NAMES, legendFor, Swatch } from "../graph/Legend";
import { Snapshot } from "../graph/Snapshot";
import { appearanceAt } from "../player/appearance";
import type { Run } from "../player/useRun";
import type { Moment } from "./moments";
import { widthOf, wrap } from "./text";

const MARGIN = 36;
const GAP = 16;
const HEADING_HEIGHT = 76;
const LEGEND_HEIGHT = 44;
const TYPE_SIZE = 17;
const LINE_HEIGHT = 22;
const CAPTION_LINES = 2;

export interface RunFigureProps {
  title: string;
  run: Run;
  positions: Positions;
  moments: Moment[];
  size: Size;
  palette: Palette;
}

function appearanceOf(run: Run, { cursor, audience }: Moment): Appearance {
  return { ...appearanceAt(run, cursor), audience };
}

function Panel(props: RunFigureProps & { moment: Moment; letter: string }): JSX.Element {
  const { run, positions, size, palette, moment, letter } = props;
  const { network, probabilities } = run;
  const height = size.height - (CAPTION_LINES + 0.1) * LINE_HEIGHT;
  const appearance = appearanceOf(run, moment);
  const font = `${TYPE_SIZE}px ${palette.font}`;
  const lines = wrap(letter + moment.caption, font, size.width - MARGIN, CAPTION_LINES);
  return (
    <>
      <Snapshot
        network={network}
        positions={positions}
        appearance={appearance}
        probabilities={probabilities}
        palette={palette}
        size={{ ...size, height }}
      />
      {lines.map((line, row) => (
        <text
          key={row}
          x={size.width / 2}
          y={height + (row + 0.5) * LINE_HEIGHT}
          text-anchor="middle"
        >
          {line}
        </text>
      ))}
    </>
  );
}

function LegendRow({ run, moments, size, palette }: RunFigureProps): JSX.Element {
  const font = `${TYPE_SIZE - 2}px ${palette.font}`;
  const entries = legendFor(...moments.map((moment) => appearanceOf(run, moment)));
  const widths = entries.map((entry) => 58 + widthOf(LEGEND_NAMES[entry], font));
  const leftOf = (count: number): number =>
    widths.slice(0, count).reduce((sum, width) => sum + width, 0);
  const left = (size.width - leftOf(entries.length)) / 2;
  return (
    <g font-size={TYPE_SIZE - 2} fill={palette.muted}>
      {entries.map((entry, place) => (
        <g
          key={entry}
          transform={`translate(${left + leftOf(place)} ${size.height - LEGEND_HEIGHT + 4})`}
        >
          <svg x={6} width={30} height={18} aria-hidden="true">
            <Swatch entry={entry} colours={palette} />
          </svg>
          <text x={40} y={14}>
            {LEGEND_NAMES[entry]}
          </text>
        </g>
      ))}
    </g>
  );
}

export function RunFigure(props: RunFigureProps): JSX.Element {
  const { title, run, moments, size, palette } = props;
  const { width, height } = size;
  const columns = moments.length <= 2 ? moments.length : Math.ceil(moments.length / 2);
  const cell = {
    width: (width - 2 * MARGIN + GAP) / columns - GAP,
    height: (height - HEADING_HEIGHT - LEGEND_HEIGHT) / Math.ceil(moments.length / columns) - GAP,
  };
  const corner = (place: number): string =>
    `${MARGIN + (place % columns) * (cell.width + GAP)} ${HEADING_HEIGHT + Math.floor(place / columns) * (cell.height + GAP)}`;
  const policy = run.overview
    ? `${POLICIES[run.overview.policy].name}, world ${run.setup.world}`
    : "";
  return (
    <svg
      {...size}
      viewBox={`0 0 ${width} ${height}`}
      font-family={palette.font}
      font-size={TYPE_SIZE}
      fill={palette.ink}
    >
      <title>{title}</title>
      <rect {...size} fill={palette.paper} />
      <text x={MARGIN} y={52} font-size={26} font-weight={600}>
        {wrap(isolate(title), `600 26px ${palette.font}`, width * 0.7, 1)}
      </text>
      <text x={width - MARGIN} y={52} text-anchor="end" fill={palette.muted}>
        {policy}
      </text>
      {moments.map((moment, place) => (
        <g key={place} transform={`translate(${corner(place)})`}>
          {moments.length > 1 && <rect {...cell} rx={12} fill="none" stroke={palette.grid} />}
          <Panel
            {...props}
            size={cell}
            moment={moment}
            letter={moments.length > 1 ? `(${"abcdef"[place]}) ` : ""}
          />
        </g>
      ))}
      <LegendRow {...props} />
    </svg>
  );
}
