import { useEffect, useMemo, useState } from "preact/hooks";
import { typeScale } from "../../design/theme";
import { type Bounds, type Camera, fit, type Transform } from "./camera";
import { type Drawing, isSmall, marginOf } from "./picture/drawing";

/** How long the camera rests before a large graph is drawn afresh. */
const REST_MILLISECONDS = 140;

function cameraOf(fitted: Camera, { k, x, y }: Transform): Camera {
  return { scale: fitted.scale * k, x: x + k * fitted.x, y: y + k * fitted.y };
}

/** The drawing to draw, and the camera as it is now. In a large graph the drawing's own lags behind. */
export function useDrawing(
  shown: Omit<Drawing, "camera" | "zoom" | "typeScale">,
  bounds: Bounds,
  transform: Transform,
): [Drawing, Camera] {
  const { network, positions, appearance, probabilities, size, pinned, tags } = shown;
  const [rested, setRested] = useState(transform);
  useEffect(() => {
    const timer = setTimeout(setRested, REST_MILLISECONDS, transform);
    return () => clearTimeout(timer);
  }, [transform]);
  const small = isSmall(network);
  const drawn = small ? transform : rested;
  const fitted = useMemo(() => fit(bounds, size, marginOf(network, size)), [bounds, size, network]);
  const scale = typeScale.value;
  const drawing = useMemo(
    () => ({ ...shown, camera: cameraOf(fitted, drawn), zoom: drawn.k, typeScale: scale }),
    [network, positions, appearance, probabilities, size, pinned, tags, fitted, drawn, scale],
  );
  return [drawing, useMemo(() => cameraOf(fitted, transform), [fitted, transform])];
}
