import { expose, transfer } from "comlink";
import type { Palette } from "../design/palette";
import type { Size } from "../design/useSize";
import type { Camera } from "./camera";
import { eachMark, type Layer } from "./picture/backdrop";

export interface Order {
  layers: Layer[];
  palette: Palette;
  camera: Camera;
  size: Size;
  pixelRatio: number;
}

function paint({ layers, palette, camera, size, pixelRatio }: Order): ImageBitmap {
  const { width, height } = size;
  const canvas = new OffscreenCanvas(width * pixelRatio, height * pixelRatio);
  const context = canvas.getContext("2d");
  if (!context) throw new Error("The browser could not draw the graph.");
  context.scale(pixelRatio, pixelRatio);
  for (const layer of layers) {
    const { mark, size: radius } = layer;
    context.fillStyle = context.strokeStyle = palette[layer.colour];
    context.globalAlpha = layer.opacity;
    // Lines no wider than a pixel of the screen take a much faster route.
    context.lineWidth = Math.min(1, layer.size * 2) / pixelRatio;
    // One path for each mark: a single huge path is far slower to rasterize.
    eachMark(layer, camera, (x, y, toX, toY) => {
      if (Math.max(x, toX) < -9 || Math.min(x, toX) > width + 9) return;
      if (Math.max(y, toY) < -9 || Math.min(y, toY) > height + 9) return;
      context.beginPath();
      if (mark === "line") {
        context.moveTo(x, y);
        context.lineTo(toX, toY);
        context.stroke();
      } else if (mark === "square" || radius * pixelRatio < 1.3) {
        context.fillRect(x - radius * 0.9, y - radius * 0.9, radius * 1.8, radius * 1.8);
      } else {
        context.arc(x, y, radius, 0, 2 * Math.PI);
        context.fill();
      }
    });
  }
  const bitmap = canvas.transferToImageBitmap();
  return transfer(bitmap, [bitmap]);
}

export type Painter = typeof paint;

expose(paint);
