import type { JSX, SVGAttributes } from "preact";
import type { Palette } from "../../design/palette";
import { ArcGlyph, LabelGlyph, NodeGlyph, WalkGlyph } from "./glyphs";
import type { NodeShape } from "./picture/nodes";
import type { Picture } from "./picture/picture";

interface Props {
  picture: Picture;
  palette: Palette;
  /** Makes the nodes interactive. */
  nodeAttributes?: (shape: NodeShape) => SVGAttributes<SVGGElement>;
  /** Gives each arc a wide, invisible target for the pointer. */
  hasArcHandles?: boolean;
}

/** A picture as SVG elements. */
export function Figure({ picture, palette, nodeAttributes, hasArcHandles }: Props): JSX.Element {
  const { walk, arcs, nodes, labels } = picture;
  return (
    <g font-family={palette.font}>
      <g opacity={walk ? 0.55 : undefined}>
        {arcs.map((shape) => (
          <ArcGlyph
            key={`${shape.tail} ${shape.head} ${shape.role}`}
            shape={shape}
            palette={palette}
          />
        ))}
      </g>
      {hasArcHandles &&
        arcs.map(({ index, line }) => <path key={line} class="handle" data-arc={index} d={line} />)}
      {walk && <WalkGlyph key={walk.key} shape={walk} palette={palette} />}
      <g>
        {nodes.map((shape) => (
          <g
            key={shape.node}
            transform={`translate(${shape.x.toFixed(1)} ${shape.y.toFixed(1)})`}
            {...nodeAttributes?.(shape)}
          >
            <NodeGlyph shape={shape} palette={palette} />
          </g>
        ))}
      </g>
      <g aria-hidden={nodeAttributes && true}>
        {labels.map((shape) => (
          <LabelGlyph key={shape.key} shape={shape} palette={palette} />
        ))}
      </g>
    </g>
  );
}
