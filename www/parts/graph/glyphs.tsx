// The visual language. Colours are attributes, so these shapes also stand alone in an SVG file.

import type { JSX, SVGAttributes } from "preact";
import type { Mark } from "../../../package/bindings/types";
import type { Colour, Palette } from "../../design/palette";
import type { NodeRole } from "./appearance";
import type { ArcShape } from "./picture/arcs";
import type { LabelShape } from "./picture/labels";
import { fillPath, surfaceOf } from "./picture/level";
import { isSquare, type NodeShape } from "./picture/nodes";
import type { WalkShape } from "./picture/walk";
import "./glyphs.css";

const FADED = 0.3;

const NODE_STYLES: Record<NodeRole, { line: Colour; fill: Colour; core: Colour; text: Colour }> = {
  plain: { line: "edge", fill: "paper", core: "paper", text: "muted" },
  target: { line: "target", fill: "target-wash", core: "target-wash", text: "ink" },
  dropped: { line: "muted", fill: "wash", core: "wash", text: "muted" },
  planned: { line: "accent", fill: "accent-wash", core: "accent-wash", text: "ink" },
  aboard: { line: "muted", fill: "paper", core: "muted", text: "paper" },
  chosen: { line: "accent", fill: "accent", core: "accent", text: "paper" },
  seed: { line: "accent", fill: "paper", core: "accent", text: "paper" },
  reached: { line: "accent", fill: "paper", core: "accent-wash", text: "ink" },
};

const ARC_STYLES: Record<ArcShape["role"], { colour: Colour; dashes?: number[] }> = {
  plain: { colour: "edge" },
  succeeded: { colour: "accent" },
  failed: { colour: "bad", dashes: [2.4, 2] },
  lost: { colour: "bad" },
  live: { colour: "good", dashes: [7, 1.5, 1, 1.5] },
  untried: { colour: "good" },
  blocked: { colour: "violet", dashes: [1, 2.5] },
};

/** A sample has the colour of the chance that it adds to at its root. */
const WALK_COLOURS: Record<Mark | "secret", { line: Colour; halo: Colour; opacity: number }> = {
  hit: { line: "violet", halo: "violet", opacity: 0.45 },
  covered: { line: "violet", halo: "violet-wash", opacity: 0.8 },
  miss: { line: "ink", halo: "edge", opacity: 0.45 },
  secret: { line: "ink", halo: "good", opacity: 0.3 },
};

interface Props<Shape> {
  shape: Shape;
  palette: Palette;
}

/**
 * Pale up to the chance of hearing from the target, and dark up to that of hearing from no other.
 * What a rejected target has lost lies on top of both.
 */
function Chances(props: Interior & Pick<NodeShape, "listener" | "lost">): JSX.Element {
  const { listener, lost, half, isSquare, palette } = props;
  const level = (share: number, colour: Colour): JSX.Element => {
    const d = fillPath(share, half, isSquare);
    return <path class="chance" d={d} style={{ d: `path("${d}")` }} fill={palette[colour]} />;
  };
  return (
    <>
      {lost !== undefined && level(lost + (listener?.chance ?? 0), "lost")}
      {listener && level(listener.chance, "violet-wash")}
      {listener && level(listener.alone, "violet")}
    </>
  );
}

/** The part of a node that can be filled. */
type Interior = { half: number; isSquare: boolean; palette: Palette };

/** The weight of a person's friends who have joined. Chances may cover it, so its outline is drawn apart. */
function Fill(props: Interior & { share: number; isOutline?: boolean }): JSX.Element {
  const { share, half, isSquare, palette, isOutline } = props;
  const d = fillPath(share, half, isSquare);
  const paint = isOutline
    ? { fill: "none", stroke: palette.weight, "stroke-width": 1 + half / 8 }
    : { fill: palette.weight };
  return <path class="fill" d={d} style={{ d: `path("${d}")` }} {...paint} />;
}

/** A threshold. It juts out on both sides, and leaves a gap for a name. */
function Threshold(props: Interior & { share: number; hasName: boolean }): JSX.Element {
  const { share, half, isSquare, palette, hasName } = props;
  const y = surfaceOf(share, half, isSquare);
  const reach = (isSquare ? half : Math.sqrt(Math.max(half * half - y * y, 0))) + 2 + half / 5;
  const gap = hasName && Math.abs(y) < half / 2 ? 0.72 * half : 0;
  return (
    <path
      class="threshold"
      d={`M${-reach} ${y}H${-gap}M${gap} ${y}H${reach}`}
      stroke={palette.ink}
      stroke-width={1 + half / 20}
      stroke-linecap="round"
    />
  );
}

/** The badge of a rejection. `at` moves it to the top right, out of the way of a name. */
function Cross(props: { at: number; radius: number; palette: Palette }): JSX.Element {
  const { at, radius, palette } = props;
  const arm = radius * 0.4;
  return (
    <g class="cross" transform={`translate(${at} ${-at})`}>
      <circle r={radius} fill={palette.bad} />
      <path
        d={`M${-arm} ${-arm}L${arm} ${arm}M${-arm} ${arm}L${arm} ${-arm}`}
        stroke={palette.paper}
        stroke-width={radius * 0.22}
        stroke-linecap="round"
      />
    </g>
  );
}

/** Drawn around the origin. */
export function NodeGlyph({
  shape,
  palette,
}: Props<Omit<NodeShape, "node" | "x" | "y">>): JSX.Element {
  const { look, radius, isFocus, inscription, listener, lost, isTaker, isSaved } = shape;
  const isRejected = isFocus && look.role === "dropped";
  // Filled, it would look like a target that is taken.
  const hasChances = !isRejected && (listener !== undefined || lost !== undefined);
  const { line, fill, core, text } = NODE_STYLES[look.role];
  const width = Math.min(2, 0.9 + radius / 20);
  const isDouble = look.role === "seed" || look.role === "reached" || look.role === "aboard";
  const half = isSquare(look) ? radius * 0.92 : radius;
  const corner = isSquare(look) ? radius * 0.3 : radius;
  const square = (half: number, corner: number): SVGAttributes<SVGRectElement> => ({
    x: -half,
    y: -half,
    width: 2 * half,
    height: 2 * half,
    rx: corner,
  });
  const coreRadius = radius - Math.min(4.5, 1.3 + radius * 0.15);
  const interior = {
    half: half - (isSquare(look) ? radius * 0.17 : width / 2),
    isSquare: isSquare(look),
    palette,
  };
  const isFilled = hasChances || shape.fill !== undefined || shape.line !== undefined;
  const halo = radius > 14 ? 5 : 3;
  return (
    <>
      {isFocus && radius < 13 && (
        <circle class="halo glow" r={radius * 1.5 + 16} fill={palette.target} fill-opacity={0.16} />
      )}
      {isFocus && (
        <rect
          class="halo"
          {...square(half + halo, corner + halo)}
          fill={palette.paper}
          stroke={palette[isRejected ? "bad" : "ink"]}
          stroke-width={radius > 14 ? 3 : 2.2}
        />
      )}
      {isTaker && (
        <rect
          class="halo taker"
          {...square(half + halo, corner + halo)}
          fill={palette.paper}
          stroke={palette[line]}
          stroke-width={radius > 14 ? 3 : 2.2}
        />
      )}
      {isSaved && (
        <circle
          class="halo saved"
          r={half + halo + 1}
          fill={palette.paper}
          stroke={palette.good}
          stroke-width={radius > 14 ? 5 : 3}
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
          r={isDouble ? coreRadius : 0}
          fill={palette[core]}
          stroke={palette[line]}
          stroke-width={width * 0.7}
        />
        {shape.fill !== undefined && <Fill {...interior} share={shape.fill} />}
        {shape.fill !== undefined && isDouble && (
          <circle r={coreRadius} fill="none" stroke={palette[line]} stroke-width={width * 0.7} />
        )}
        {hasChances && <Chances {...interior} listener={listener} lost={lost} />}
        {hasChances && shape.fill !== undefined && (
          <Fill {...interior} share={shape.fill} isOutline />
        )}
        {shape.line !== undefined && (
          <Threshold {...interior} share={shape.line} hasName={Boolean(inscription)} />
        )}
        {inscription && (
          <text
            dy="0.34em"
            text-anchor="middle"
            font-size={Math.min(radius * 0.95, 6 + radius * 0.45)}
            font-weight={600}
            fill={palette[isFilled ? "ink" : text]}
            stroke={isFilled ? palette.paper : undefined}
            stroke-width={0.8 + radius / 9}
            stroke-linejoin="round"
            paint-order="stroke"
          >
            {inscription}
          </text>
        )}
      </g>
      {isRejected && (
        <Cross
          at={inscription ? half : 0}
          radius={half * (inscription ? 0.5 : 1)}
          palette={palette}
        />
      )}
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
  const { kind, x, y, width, height, fontSize, faded, isStruck, isNamed, owner } = shape;
  const isFocus = owner?.isFocus === true;
  const isPrice = kind === "cost" && !isStruck;
  return (
    <g class="label" data-kind={kind} data-owner={owner?.node}>
      <rect
        x={x - width / 2}
        y={y - height / 2}
        width={width}
        height={height}
        rx={height / 2}
        fill={
          palette[
            isFocus ? (isStruck ? "bad" : "ink") : isPrice && !faded ? "target-wash" : "paper"
          ]
        }
        fill-opacity={kind === "name" && !isFocus && !isNamed ? 0.7 : 0.95}
      />
      <text
        x={x}
        y={y}
        dy="0.34em"
        text-anchor="middle"
        opacity={faded && !isFocus ? 0.5 : 1}
        font-size={fontSize}
        font-weight={isPrice || isNamed ? 600 : 400}
        text-decoration={isStruck && !isFocus ? "line-through" : undefined}
        fill={palette[isFocus ? "paper" : isPrice ? "target" : isNamed ? "ink" : "muted"]}
      >
        {shape.text}
      </text>
    </g>
  );
}

export function WalkGlyph({ shape, palette }: Props<WalkShape>): JSX.Element {
  const { mark, stepTime, members, arrows } = shape;
  const { line, halo, opacity } = WALK_COLOURS[mark ?? "secret"];
  const timing = (delay: number): string =>
    `animation-delay:${delay}ms;animation-duration:${stepTime}ms`;
  const [root] = members;
  return (
    <g class="walk" data-mark={mark}>
      <g fill={palette[halo]} opacity={opacity}>
        {members.map(({ x, y, radius, delay }, place) => (
          <circle
            key={place}
            cx={x}
            cy={y}
            r={radius}
            style={`${timing(delay)};transform-origin:${x}px ${y}px`}
          />
        ))}
      </g>
      {arrows.map((arrow, place) => (
        <g
          key={place}
          class={arrow.isLive ? "walked" : "refused"}
          style={`${timing(arrow.delay)};transform-origin:${arrow.tip.x}px ${arrow.tip.y}px`}
        >
          <path
            d={arrow.line}
            fill="none"
            stroke={palette[arrow.isLive ? line : "bad"]}
            stroke-width={arrow.width}
            stroke-dasharray={arrow.isLive ? undefined : "4 3"}
          />
          <path d={arrow.arrowhead} fill={palette[arrow.isLive ? line : "bad"]} />
        </g>
      ))}
      <circle
        cx={root.x}
        cy={root.y}
        r={root.radius}
        fill="none"
        stroke={palette[line]}
        stroke-width={2}
        stroke-dasharray="4 3"
      />
    </g>
  );
}
