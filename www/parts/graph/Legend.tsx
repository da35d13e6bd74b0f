import type { JSX } from "preact";
import { type Palette, palette } from "../../design/palette";
import { ARC_ROLE_NAMES, type ArcRole, NODE_ROLE_NAMES, type NodeRole } from "./appearance";
import { ArcGlyph, NodeGlyph } from "./glyphs";
import { arrow } from "./picture/arcs";
import "./Legend.css";

export type LegendEntry = NodeRole | ArcRole | "removed";

export const LEGEND_NAMES = { ...NODE_ROLE_NAMES, ...ARC_ROLE_NAMES, removed: "removed" };
export const USUAL_LEGEND: LegendEntry[] = [
  "target",
  "seed",
  "reached",
  "dropped",
  "succeeded",
  "failed",
  "removed",
];

function isArc(entry: LegendEntry): entry is ArcRole {
  return entry in ARC_ROLE_NAMES;
}

export function Swatch(props: { entry: LegendEntry; colours?: Palette }): JSX.Element {
  const { entry, colours = palette.value } = props;
  if (isArc(entry)) {
    const geometry = arrow({ x: -15, y: 0 }, { x: 15, y: 0 }, 7);
    const shape = { ...geometry, role: entry, faded: false, width: 2 };
    return (
      <svg class="swatch wide" viewBox="-15 -9 30 18" aria-hidden="true">
        <ArcGlyph shape={shape} palette={colours} />
      </svg>
    );
  }
  const look = entry === "removed" ? { role: "reached" as const, faded: true } : { role: entry };
  const shape = { look, radius: 7.5, isFocus: false, inscription: "" };
  return (
    <svg class="swatch" viewBox="-9 -9 18 18" aria-hidden="true">
      <NodeGlyph shape={shape} palette={colours} />
    </svg>
  );
}

export function Legend({ entries = USUAL_LEGEND }: { entries?: LegendEntry[] }): JSX.Element {
  return (
    <ul class="legend" aria-label="Legend">
      {entries.map((entry) => (
        <li key={entry}>
          <Swatch entry={entry} />
          {LEGEND_NAMES[entry]}
        </li>
      ))}
    </ul>
  );
}
