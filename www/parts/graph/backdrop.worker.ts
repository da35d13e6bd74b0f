import { expose, transfer } from "comlink";
import type { Palette } from "../../design/palette";
import type { Size } from "../../design/useSize";
import type { Camera } from "./camera";
import { eachMark, type Layer } from "./picture/backdrop";

export interface Order {
  layers: Layer[];
  palette: Palette;
  camera: Camera;
  size: Size;
  pixelRatio: number;
}

/** A path for each line takes much memory, and one for all of them is slow to rasterize. */
const LINES_TO_A_PATH = 200;

const canvas = new OffscreenCanvas(1, 1);
// A software canvas rasterizes here, and not later on the page's own threads.
const context = canvas.getContext("2d", { willReadFrequently: true });

function paint({ layers, palette, camera, size, pixelRatio }: Order): ImageBitmap {
  const { width, height } = size;
  Object.assign(canvas, { width: width * pixelRatio, height: height * pixelRatio });
  if (!context) throw new Error("The browser could not draw the graph.");
  context.scale(pixelRatio, pixelRatio);
  for (const layer of layers) {
    const { mark, size: radius } = layer;
    context.fillStyle = context.strokeStyle = palette[layer.colour];
    context.globalAlpha = layer.opacity;
    // Lines no wider than a pixel of the screen take a much faster route.
    context.lineWidth = Math.min(1, layer.size * 2) / pixelRatio;
    let lines = 0;
    context.beginPath();
    eachMark(layer, camera, (x, y, toX, toY) => {
      if (Math.max(x, toX) < -9 || Math.min(x, toX) > width + 9) return;
      if (Math.max(y, toY) < -9 || Math.min(y, toY) > height + 9) return;
      if (mark === "line") {
        context.moveTo(x, y);
        context.lineTo(toX, toY);
        if (++lines % LINES_TO_A_PATH > 0) return;
        context.stroke();
      } else if (mark === "square" || radius * pixelRatio < 1.3) {
        context.fillRect(x - radius * 0.9, y - radius * 0.9, radius * 1.8, radius * 1.8);
      } else {
        context.arc(x, y, radius, 0, 2 * Math.PI);
        context.fill();
      }
      context.beginPath();
    });
    context.stroke();
    // Frees it now: the collector would let dozens of these pile up.
    layer.coordinates.buffer.transfer?.(0);
  }
  const bitmap = canvas.transferToImageBitmap();
  return transfer(bitmap, [bitmap]);
}

export type Painter = typeof paint;

expose(paint);
