import fontUrl from "@fontsource-variable/source-sans-3/files/source-sans-3-latin-wght-normal.woff2?url";
import { render } from "preact";
import { paletteOf } from "../../design/palette";
import { base64Of } from "./base64";
import { RunFigure, type RunFigureProps } from "./RunFigure";

const PNG_SCALE = 2;
/** Characters that XML cannot hold, even escaped. */
const NOT_XML = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

/** The labels were placed for the page's font, so the picture carries it along. */
async function fontRule(): Promise<string> {
  const base64 = await base64Of(await fetch(fontUrl));
  return `@font-face{font-family:"Source Sans";font-weight:200 900;src:url(data:font/woff2;base64,${base64})}`;
}

export async function svgOf(figure: Omit<RunFigureProps, "palette">): Promise<Blob> {
  const holder = document.createElement("div");
  render(<RunFigure {...figure} palette={paletteOf("light")} />, holder);
  const svg = holder.firstElementChild as SVGSVGElement;
  const style = svg.appendChild(document.createElementNS(svg.namespaceURI, "style"));
  style.textContent = await fontRule().catch(() => "");
  const text = new XMLSerializer().serializeToString(svg).replace(NOT_XML, " ");
  render(null, holder);
  return new Blob([text], { type: "image/svg+xml" });
}

export async function pngOf(svg: Blob): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
