import type { JSX } from "preact";
import type { Palette } from "../../design/palette";
import { type Camera, fit } from "./camera";
import { Figure } from "./Figure";
import { arrange } from "./picture/arrangement";
import { backdropOf, eachMark, type Layer } from "./picture/backdrop";
import { type Drawing, isSmall, marginOf } from "./picture/drawing";
import { pictureOf } from "./picture/picture";

export type Shown = Pick<
  Drawing,
  "network" | "positions" | "appearance" | "probabilities" | "size"
>;
type Props = Shown & { palette: Palette };

function pathOf(layer: Layer, camera: Camera): string {
  const marks: string[] = [];
  eachMark(layer, camera, (...ends) =>
    marks.push(`M${ends.map((end) => end.toFixed(1)).join(" ")}`),
  );
  return marks.join("");
}

/** A drawing that has the whole graph in view. */
export function wholeDrawing(shown: Shown, typeScale: number): Drawing {
  const { positions, bounds, tags } = arrange({ ...shown, typeScale });
  const camera = fit(bounds, shown.size, marginOf(shown.network, shown.size));
  return { ...shown, positions, tags, camera, zoom: 1, typeScale };
}

/** The whole graph as a still SVG that needs no style sheet. */
export function Snapshot({ palette, ...shown }: Props): JSX.Element {
  const { width, height } = shown.size;
  const drawing = wholeDrawing(shown, 1);
  const { camera } = drawing;
  const layers = isSmall(shown.network) ? [] : backdropOf(drawing);
  return (
    <svg
      role="img"
      aria-label="The network"
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
    >
      {layers.map((layer, depth) => (
        <path
          key={depth}
          d={pathOf(layer, camera)}
          fill="none"
          stroke={palette[layer.colour]}
          stroke-opacity={layer.opacity}
          stroke-width={layer.size * 2}
          stroke-linecap={layer.mark === "square" ? "square" : "round"}
        />
      ))}
      <Figure picture={pictureOf(drawing)} palette={palette} />
    </svg>
  );
}
