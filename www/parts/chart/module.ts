import type { ChartSpec, ChartTheme } from "../../../package/bindings/chartTypes";
import initialize, * as wasm from "../../../package/wasm/chart/chart";
import type { Palette } from "../../design/palette";

let ready: Promise<unknown> | undefined;

async function load(): Promise<typeof wasm> {
  // A canvas keeps whichever font it was drawn in, so wait for the page's own.
  ready ??= Promise.all([initialize(), document.fonts.ready]).catch((error) => {
    ready = undefined;
    throw error;
  });
  await ready;
  return wasm;
}

function toNumber(hex: string): number {
  return Number.parseInt(hex.length === 4 ? hex.slice(1).replace(/./g, "$&$&") : hex.slice(1), 16);
}

export function chartTheme(palette: Palette, fontSize: number): ChartTheme {
  return {
    paper: toNumber(palette.paper),
    ink: toNumber(palette.ink),
    muted: toNumber(palette.muted),
    grid: toNumber(palette.grid),
    palette: palette.series.map(toNumber),
    font: palette.font,
    font_size: fontSize,
  };
}

/** Sizes the canvas for the screen and draws. Gives x and y of every point in turn. */
export async function drawChart(
  canvas: HTMLCanvasElement,
  spec: ChartSpec,
  theme: ChartTheme,
): Promise<Float64Array> {
  const { draw } = await load();
  // Backends take whole pixels, which would make slanted lines wobble at a ratio of 1.
  const ratio = Math.max(2, devicePixelRatio);
  canvas.width = Math.round(canvas.clientWidth * ratio);
  canvas.height = Math.round(canvas.clientHeight * ratio);
  return draw(canvas, spec, theme, ratio);
}
