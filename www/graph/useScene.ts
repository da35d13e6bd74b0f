import type { ZoomTransform } from "d3-zoom";
import { useEffect, useMemo, useState } from "preact/hooks";
import { typeScale } from "../design/theme";
import { type Bounds, type Camera, fit } from "./camera";
import { isSmall, type Scene } from "./picture/scene";

/** How long the camera rests before a large graph is drawn afresh. */
const REST_MILLISECONDS = 140;

function cameraOf(fitted: Camera, { k, x, y }: ZoomTransform): Camera {
  return { scale: fitted.scale * k, x: x + k * fitted.x, y: y + k * fitted.y };
}

/** The scene to draw, and the camera as it is now. In a large graph the scene's own lags behind. */
export function useScene(
  shown: Omit<Scene, "camera" | "zoom" | "typeScale">,
  bounds: Bounds,
  transform: ZoomTransform,
): [Scene, Camera] {
  const { network, positions, appearance, probabilities, size, pinned } = shown;
  const [rested, setRested] = useState(transform);
  useEffect(() => {
    const timer = setTimeout(setRested, REST_MILLISECONDS, transform);
    return () => clearTimeout(timer);
  }, [transform]);
  const small = isSmall(network);
  const drawn = small ? transform : rested;
  const fitted = useMemo(() => fit(bounds, size, small), [bounds, size, small]);
  const scale = typeScale.value;
  const scene = useMemo(
    () => ({ ...shown, camera: cameraOf(fitted, drawn), zoom: drawn.k, typeScale: scale }),
    [network, positions, appearance, probabilities, size, pinned, fitted, drawn, scale],
  );
  return [scene, useMemo(() => cameraOf(fitted, transform), [fitted, transform])];
}
