import { transfer, wrap } from "comlink";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { palette } from "../design/palette";
import type { Painter } from "./backdrop.worker";
import { type Camera, carry } from "./camera";
import { backdropOf } from "./picture/backdrop";
import type { Scene } from "./picture/scene";

/** The share of the view that is painted beyond each side, ready to be panned in. */
const OVERHANG = 0.25;

/** Paints in a worker. Until a new picture is ready, the last one follows the camera. */
export function Backdrop({ scene, camera }: { scene: Scene; camera: Camera }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const worker = useMemo(
    () => new Worker(new URL("./backdrop.worker.ts", import.meta.url), { type: "module" }),
    [],
  );
  const paint = useMemo(() => wrap<Painter>(worker), [worker]);
  useEffect(() => () => worker.terminate(), [worker]);

  const colours = palette.value;
  const latest = useRef({ scene, camera, colours });
  latest.current = { scene, camera, colours };
  const status = useRef({ isBusy: false, isStale: false, painted: camera }).current;
  const follow = (): void => {
    if (canvas.current)
      canvas.current.style.transform = carry(status.painted, latest.current.camera);
  };
  useLayoutEffect(follow, [camera]);

  const repaint = async (): Promise<void> => {
    status.isStale = true;
    if (status.isBusy) return;
    status.isBusy = true;
    while (status.isStale) {
      status.isStale = false;
      const { scene, colours } = latest.current;
      const [left, top] = [scene.size.width * OVERHANG, scene.size.height * OVERHANG];
      const camera = { ...scene.camera, x: scene.camera.x + left, y: scene.camera.y + top };
      const size = { width: scene.size.width + 2 * left, height: scene.size.height + 2 * top };
      const pixelRatio = Math.min(2, devicePixelRatio);
      const layers = backdropOf(scene);
      const buffers = layers.map(({ coordinates }) => coordinates.buffer);
      const bitmap = await paint(
        transfer({ layers, palette: colours, camera, size, pixelRatio }, buffers),
      );
      if (!canvas.current) return;
      Object.assign(canvas.current, { width: bitmap.width, height: bitmap.height });
      canvas.current.style.width = `${bitmap.width / pixelRatio}px`;
      canvas.current.getContext("bitmaprenderer")?.transferFromImageBitmap(bitmap);
      status.painted = camera;
      follow();
    }
    status.isBusy = false;
  };
  useEffect(() => void repaint(), [scene, colours]);

  return <canvas ref={canvas} class="graph-layer" />;
}
