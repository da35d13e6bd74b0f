import { transfer } from "comlink";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { palette } from "../../design/palette";
import { connect, ignoreFailure } from "../../workers/connection";
import type { Painter } from "./backdrop.worker";
import { type Camera, carry } from "./camera";
import { backdropOf } from "./picture/backdrop";
import type { Drawing } from "./picture/drawing";

/** The share of the view that is painted beyond each side, ready to be panned in. */
const OVERHANG = 0.25;

/** Paints in a worker. Until a new picture is ready, the last one follows the camera. */
export function Backdrop({ drawing, camera }: { drawing: Drawing; camera: Camera }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const worker = useMemo(
    () =>
      connect<Painter>(
        new Worker(new URL("./backdrop.worker.ts", import.meta.url), { type: "module" }),
      ),
    [],
  );
  useEffect(() => () => worker.stop(), [worker]);

  const colours = palette.value;
  const latest = useRef({ drawing, camera, colours });
  latest.current = { drawing, camera, colours };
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
      const { drawing, colours } = latest.current;
      const [left, top] = [drawing.size.width * OVERHANG, drawing.size.height * OVERHANG];
      const camera = { ...drawing.camera, x: drawing.camera.x + left, y: drawing.camera.y + top };
      const size = { width: drawing.size.width + 2 * left, height: drawing.size.height + 2 * top };
      const pixelRatio = Math.min(2, devicePixelRatio);
      const layers = backdropOf(drawing);
      const buffers = layers.map(({ coordinates }) => coordinates.buffer);
      const bitmap = await worker.call((paint) =>
        paint(transfer({ layers, palette: colours, camera, size, pixelRatio }, buffers)),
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
  useEffect(() => void repaint().catch(ignoreFailure), [drawing, colours]);

  return <canvas ref={canvas} class="graph-layer" />;
}
