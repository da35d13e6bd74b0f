import type { JSX } from "preact";
import { type Palette, palette } from "../../design/palette";
import {
  type Appearance,
  ARC_ROLE_NAMES,
  type ArcRole,
  NODE_ROLE_NAMES,
  type NodeRole,
  WEIGHT_ROLE_NAMES,
} from "./appearance";
import { ArcGlyph, NodeGlyph } from "./glyphs";
import { arrow } from "./picture/arcs";
import type { NodeShape } from "./picture/nodes";
import "./Legend.css";

/** What is drawn in or around a node, whatever its role. */
type Marking = "removed" | "alone" | "shared" | "lost" | "sample" | "fill" | "line" | "saved";
/** Marks that look the same under linear thresholds, but mean something else. */
const UNDER_THRESHOLDS = {
  succeeded: "tipped",
  failed: "short",
  alone: "needed",
  shared: "anyway",
} as const;
type Renamed = keyof typeof UNDER_THRESHOLDS;
type Drawn = NodeRole | ArcRole | Marking;
export type LegendEntry = Drawn | (typeof UNDER_THRESHOLDS)[Renamed];

function drawnFor(entry: LegendEntry): Drawn {
  const usual = Object.entries(UNDER_THRESHOLDS).find(([, renamed]) => renamed === entry);
  return (usual?.[0] ?? entry) as Drawn;
}

/** In the order in which a legend lists them. */
export const LEGEND_NAMES: Record<LegendEntry, string> = {
  ...NODE_ROLE_NAMES,
  saved: "payment that looking saved",
  fill: "weight of joined friends",
  line: "threshold",
  alone: "would hear from no other target",
  shared: "would hear anyway",
  needed: "would join only with this target",
  anyway: "would join anyway",
  lost: "lost to others",
  sample: "one sample",
  ...ARC_ROLE_NAMES,
  tipped: WEIGHT_ROLE_NAMES.succeeded,
  short: WEIGHT_ROLE_NAMES.failed,
  removed: "removed",
};

/** What a picture needs explained, and no more. */
export function legendFor(...appearances: Appearance[]): LegendEntry[] {
  const used = new Set<LegendEntry>();
  for (const { nodes, arcs, audience, walk, fills, lines, saved } of appearances) {
    for (const { role, faded } of nodes.values()) used.add(faded ? "removed" : role);
    for (const { role, isHidden } of audience ? [] : arcs) if (!isHidden) used.add(role);
    if (audience) used.add("alone").add("shared");
    if (audience?.loss?.lost.size) used.add("lost");
    if (fills?.size) used.add("fill");
    if (lines?.size && !audience) used.add("line");
    if (saved?.size) used.add("saved");
    if (walk) used.add("sample");
    if (walk?.set.failed.length) used.add("failed");
    // One line has room only for the marks that are new.
    if (audience) for (const entry of ["dropped", "removed", "target"] as const) used.delete(entry);
    for (const [usual, renamed] of fills ? Object.entries(UNDER_THRESHOLDS) : [])
      if (used.delete(usual as Renamed)) used.add(renamed);
  }
  used.delete("plain");
  return (Object.keys(LEGEND_NAMES) as LegendEntry[]).filter((entry) => used.has(entry));
}

function isArc(entry: LegendEntry): entry is ArcRole {
  return entry in ARC_ROLE_NAMES;
}

type Sample = Pick<NodeShape, "look"> & Partial<NodeShape>;

const plain = (marks: Partial<NodeShape>): Sample => ({ look: { role: "plain" }, ...marks });

const MARKINGS: Record<Marking, Sample> = {
  removed: { look: { role: "reached", faded: true } },
  alone: plain({ listener: { node: 0, chance: 0.65, alone: 0.65 } }),
  shared: plain({ listener: { node: 0, chance: 0.65, alone: 0 } }),
  lost: plain({ lost: 0.65 }),
  sample: plain({ radius: 4 }),
  fill: plain({ fill: 0.5 }),
  line: plain({ line: 0.6, radius: 6 }),
  saved: { look: { role: "seed" }, isSaved: true, radius: 3.5 },
};

function isMarking(entry: LegendEntry): entry is Marking {
  return entry in MARKINGS;
}

export function Swatch(props: { entry: LegendEntry; colours?: Palette }): JSX.Element {
  const { colours = palette.value } = props;
  const entry = drawnFor(props.entry);
  if (isArc(entry)) {
    const geometry = arrow({ x: -15, y: 0 }, { x: 15, y: 0 }, 7);
    const shape = { ...geometry, role: entry, faded: false, width: 2 };
    return (
      <svg class="swatch wide" viewBox="-15 -9 30 18" aria-hidden="true">
        <ArcGlyph shape={shape} palette={colours} />
      </svg>
    );
  }
  const sample = isMarking(entry) ? MARKINGS[entry] : { look: { role: entry } };
  const shape = { radius: 7.5, isFocus: false, inscription: "", ...sample };
  return (
    <svg class="swatch" viewBox="-9 -9 18 18" aria-hidden="true">
      {entry === "sample" && (
        <circle r={8} fill={colours.grid} stroke={colours.ink} stroke-dasharray="3 2" />
      )}
      <NodeGlyph shape={shape} palette={colours} />
    </svg>
  );
}

export interface LegendProps {
  entries: LegendEntry[];
  /** In place of the usual ones. */
  names?: Partial<Record<LegendEntry, string>>;
  /** In place of the theme's, for a legend that goes on paper. */
  colours?: Palette;
}

export function Legend({ entries, names, colours }: LegendProps): JSX.Element {
  return (
    <ul class="legend" aria-label="Legend">
      {entries.map((entry) => (
        <li key={entry}>
          <Swatch entry={entry} colours={colours} />
          {names?.[entry] ?? LEGEND_NAMES[entry]}
        </li>
      ))}
    </ul>
  );
}
