import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { lazy } from "../../design/lazy";
import { palette } from "../../design/palette";
import { typeScale } from "../../design/theme";
import { useSize } from "../../design/useSize";
import { Figure } from "./Figure";
import { pictureOf } from "./picture/picture";
import { type Shown, wholeDrawing } from "./Snapshot";
import { isSmall } from "./structure";

const Backdrop = lazy(async () => (await import("./Backdrop")).Backdrop);

/** A whole graph that is only there to be looked at. Its parent gives it a size. */
export function StillGraph(props: Omit<Shown, "size"> & { label: string }): JSX.Element {
  const { network, positions, appearance, probabilities, label } = props;
  const holder = useRef<HTMLDivElement>(null);
  const [size, scale] = [useSize(holder), typeScale.value];
  const shown = useMemo(() => {
    if (size.width === 0 || size.height === 0) return null;
    const drawing = wholeDrawing({ network, positions, appearance, probabilities, size }, scale);
    return { drawing, picture: pictureOf(drawing) };
  }, [network, positions, appearance, probabilities, size, scale]);
  return (
    <div ref={holder} class="still-graph">
      {shown && !isSmall(network) && (
        <Backdrop drawing={shown.drawing} camera={shown.drawing.camera} />
      )}
      {shown && (
        <div class="graph-layer">
          <svg {...size} role="img" aria-label={label}>
            <Figure picture={shown.picture} palette={palette.value} />
          </svg>
        </div>
      )}
    </div>
  );
}
