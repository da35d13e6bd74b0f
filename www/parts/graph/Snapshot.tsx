import type { JSX } from "preact";
import type { Palette } from "../../design/palette";
import { type Camera, fit } from "./camera";
import { Figure } from "./Figure";
import { arrange } from "./picture/arrangement";
import { backdropOf, eachMark, type Layer } from "./picture/backdrop";
import { type Drawing, isSmall, marginOf } from "./picture/drawing";
import { pictureOf } from "./picture/picture";

type Props = Pick<Drawing, "network" | "positions" | "appearance" | "probabilities" | "size"> & {
  palette: Palette;
};

function pathOf(layer: Layer, camera: Camera): string {
  const marks: string[] = [];
  eachMark(layer, camera, (...ends) =>
    marks.push(`M${ends.map((end) => end.toFixed(1)).join(" ")}`),
  );
  return marks.join("");
}

/** The whole graph as a still SVG that needs no style sheet. */
export function Snapshot({ palette, ...shown }: Props): JSX.Element {
  const { width, height } = shown.size;
  const { positions, bounds, tags } = arrange({ ...shown, typeScale: 1 });
  const camera = fit(bounds, shown.size, marginOf(shown.network, shown.size));
  const drawing = { ...shown, positions, tags, camera, zoom: 1, typeScale: 1 };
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
