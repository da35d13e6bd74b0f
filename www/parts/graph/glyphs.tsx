// The visual language. Colours are attributes, so these shapes also stand alone in an SVG file.

import type { JSX, SVGAttributes } from "preact";
import type { Colour, Palette } from "../../design/palette";
import type { NodeRole, Patch } from "./appearance";
import type { ArcShape } from "./picture/arcs";
import type { LabelShape } from "./picture/labels";
import { isSquare, type NodeShape } from "./picture/nodes";
import type { PatchShape } from "./picture/picture";
import "./glyphs.css";

const FADED = 0.3;

const NODE_STYLES: Record<NodeRole, { line: Colour; fill: Colour; core: Colour; text: Colour }> = {
  plain: { line: "edge", fill: "paper", core: "paper", text: "muted" },
  target: { line: "target", fill: "target-wash", core: "target-wash", text: "ink" },
  dropped: { line: "muted", fill: "wash", core: "wash", text: "muted" },
  chosen: { line: "accent", fill: "accent", core: "accent", text: "paper" },
  seed: { line: "accent", fill: "paper", core: "accent", text: "paper" },
  reached: { line: "accent", fill: "paper", core: "accent-wash", text: "ink" },
};

const ARC_STYLES: Record<ArcShape["role"], { colour: Colour; dashes?: number[] }> = {
  plain: { colour: "edge" },
  succeeded: { colour: "accent" },
  failed: { colour: "bad", dashes: [2.4, 2] },
  live: { colour: "good", dashes: [7, 1.5, 1, 1.5] },
  blocked: { colour: "violet", dashes: [1, 2.5] },
};

export const PATCH_COLOURS: Record<Patch["outcome"], Colour> = {
  hit: "good",
  miss: "muted",
  covered: "violet",
};

interface Props<Shape> {
  shape: Shape;
  palette: Palette;
}

/** Drawn around the origin. */
export function NodeGlyph({
  shape,
  palette,
}: Props<Omit<NodeShape, "node" | "x" | "y">>): JSX.Element {
  const { look, radius, isFocus, inscription } = shape;
  const { line, fill, core, text } = NODE_STYLES[look.role];
  const width = Math.min(2, 0.9 + radius / 20);
  const isDouble = look.role === "seed" || look.role === "reached";
  const half = isSquare(look) ? radius * 0.92 : radius;
  const corner = isSquare(look) ? radius * 0.3 : radius;
  const square = (half: number, corner: number): SVGAttributes<SVGRectElement> => ({
    x: -half,
    y: -half,
    width: 2 * half,
    height: 2 * half,
    rx: corner,
  });
  const halo = radius > 14 ? 6 : 4;
  return (
    <>
      {isFocus && (
        <rect
          class="halo"
          {...square(half + halo, corner + halo)}
          fill={palette[line]}
          fill-opacity={0.22}
        />
      )}
      <g class="glyph" opacity={look.faded ? FADED : 1}>
        <rect
          {...square(half, corner)}
          fill={palette[fill]}
          stroke={palette[line]}
          stroke-width={width}
          stroke-dasharray={look.role === "dropped" ? `${2 * width} ${1.6 * width}` : undefined}
        />
        <circle
          r={isDouble ? radius - Math.min(4.5, 1.3 + radius * 0.15) : 0}
          fill={palette[core]}
          stroke={palette[line]}
          stroke-width={width * 0.7}
        />
        {inscription && (
          <text
            dy="0.34em"
            text-anchor="middle"
            font-size={Math.min(radius * 0.95, 6 + radius * 0.45)}
            font-weight={600}
            fill={palette[text]}
          >
            {inscription}
          </text>
        )}
      </g>
    </>
  );
}

type Arrow = Omit<ArcShape, "tail" | "head">;

export function ArcGlyph({ shape, palette }: Props<Arrow>): JSX.Element {
  const { role, faded, width, start, line, arrowhead } = shape;
  const { colour, dashes } = ARC_STYLES[role];
  return (
    <g
      class={`arc ${role}`}
      opacity={faded ? FADED * (role === "succeeded" ? 1 : 0.7) : 1}
      style={role === "plain" ? undefined : { transformOrigin: `${start.x}px ${start.y}px` }}
    >
      {shape.isSelected && (
        <path d={line} fill="none" stroke={palette["accent-wash"]} stroke-width={16} />
      )}
      <path
        d={line}
        fill="none"
        stroke={palette[colour]}
        stroke-width={width}
        stroke-dasharray={dashes?.map((length) => length * width).join(" ")}
      />
      {arrowhead && <path d={arrowhead} fill={palette[colour]} />}
    </g>
  );
}

export function LabelGlyph({ shape, palette }: Props<LabelShape>): JSX.Element {
  const { kind, x, y, width, height, fontSize, faded, isStruck } = shape;
  const isPrice = kind === "cost" && !isStruck;
  return (
    <g class="label">
      <rect
        x={x - width / 2}
        y={y - height / 2}
        width={width}
        height={height}
        rx={height / 2}
        fill={palette[isPrice && !faded ? "target-wash" : "paper"]}
        fill-opacity={kind === "name" ? 0.7 : 0.95}
      />
      <text
        x={x}
        y={y}
        dy="0.34em"
        text-anchor="middle"
        opacity={faded ? 0.5 : 1}
        font-size={fontSize}
        font-weight={isPrice ? 600 : 400}
        text-decoration={isStruck ? "line-through" : undefined}
        fill={palette[isPrice ? "target" : "muted"]}
      >
        {shape.text}
      </text>
    </g>
  );
}

export function PatchGlyph({ shape, palette }: Props<PatchShape>): JSX.Element {
  const { outcome, area, width, lines, arrowheads, root } = shape;
  const colour = palette[PATCH_COLOURS[outcome]];
  return (
    <g class="patch" data-outcome={outcome} fill="none" stroke={colour} stroke-width={2}>
      <path d={area} stroke-width={width} stroke-linecap="round" opacity={0.18} />
      <path d={lines} />
      <path d={arrowheads} fill={colour} stroke="none" />
      <circle cx={root.x} cy={root.y} r={width / 2} stroke-dasharray="4 3" />
    </g>
  );
}
