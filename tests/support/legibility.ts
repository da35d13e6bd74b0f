// What someone at the back of a room could not read: clipped or tiny text, and cramped plots.

import type { Page } from "@playwright/test";

/** In pixels. A plot is the part of a chart inside its axes. */
const LEAST = { type: 13, plot: 100, graph: 200 };

interface Label {
  text: string;
  box: DOMRect;
}

declare global {
  interface HTMLCanvasElement {
    labels?: Label[];
  }
}

/** Makes each canvas remember the labels of its latest drawing. Call it before the page loads. */
export const recordCanvasLabels = (page: Page) =>
  page.addInitScript(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
      fillText.call(this, text, x, y);
      const ink = this.measureText(text);
      const [from, to] = [
        { x: x - ink.actualBoundingBoxLeft, y: y - ink.actualBoundingBoxAscent },
        { x: x + ink.actualBoundingBoxRight, y: y + ink.actualBoundingBoxDescent },
      ].map((corner) => this.getTransform().transformPoint(corner));
      this.canvas.labels?.push({
        text,
        box: new DOMRect(from.x, from.y, to.x - from.x, to.y - from.y),
      });
    };
    // Each drawing starts by sizing its canvas.
    const width = Object.getOwnPropertyDescriptor(HTMLCanvasElement.prototype, "width");
    Object.defineProperty(HTMLCanvasElement.prototype, "width", {
      ...width,
      set(value) {
        this.labels = [];
        width?.set?.call(this, value);
      },
    });
  });

/** Text that is too small, or that its container or the screen cuts off. */
function textFaults([least, isSlide]: readonly [typeof LEAST, boolean]): string[] {
  const faults = new Set<string>();
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const { textContent, parentElement: parent } = texts.currentNode;
    const text = textContent?.trim().slice(0, 40);
    if (!text || !parent?.checkVisibility({ visibilityProperty: true, opacityProperty: true }))
      continue;
    if (parent.closest(".visually-hidden, .skip-link, select")) continue;
    const range = new Range();
    range.selectNode(texts.currentNode);
    const box = range.getBoundingClientRect();
    // A line's box is taller than its letters.
    const slack = Number.parseFloat(getComputedStyle(parent).fontSize) / 4;
    const leavesSideways = (frame: DOMRect) =>
      box.left < frame.left - 1 || box.right > frame.right + 1;
    const leavesDownwards = (frame: DOMRect) =>
      box.top < frame.top - slack || box.bottom > frame.bottom + slack;
    const screen = new DOMRect(0, -scrollY, innerWidth, innerHeight);
    let isCut = leavesSideways(screen) || (isSlide && leavesDownwards(screen));
    for (let holder: Element | null = parent; holder; holder = holder.parentElement) {
      const { overflowX, overflowY } = getComputedStyle(holder);
      const frame = holder.getBoundingClientRect();
      const canScroll = !isSlide && overflowY === "auto";
      isCut ||= overflowX !== "visible" && leavesSideways(frame);
      isCut ||= overflowY !== "visible" && !canScroll && leavesDownwards(frame);
    }
    if (isCut) faults.add(`“${text}” is cut off`);
    if (4 * slack * parent.currentCSSZoom < least.type) faults.add(`“${text}” is too small`);
  }
  const excess = document.documentElement.scrollHeight - innerHeight;
  if (isSlide && excess > 0) faults.add(`the slide is ${excess} px too high`);
  return [...faults];
}

/** Charts and graphs that are too low, and labels of a chart that meet or leave it. */
function plotFaults(least: typeof LEAST): string[] {
  const faults: string[] = [];
  const charts = [...document.querySelectorAll<HTMLCanvasElement>(".chart canvas")];
  const grid = getComputedStyle(document.body).getPropertyValue("--grid").trim();
  const colour = [1, 3, 5].map((at) => Number.parseInt(grid.slice(at, at + 2), 16));
  for (const canvas of charts.filter((chart) => chart.checkVisibility())) {
    const { width, height, labels = [], ariaLabel: name } = canvas;
    const pixels = canvas.getContext("2d")?.getImageData(0, 0, width, height).data ?? [];
    const rows: number[] = [];
    for (let at = 0; at < pixels.length; at += 4)
      if (
        pixels[at + 3] > 100 &&
        colour.every((part, place) => Math.abs(pixels[at + place] - part) < 3)
      )
        rows.push(Math.floor(at / 4 / width));
    // The grid lines span the plot, or a little less.
    const plot = Math.round((((rows.at(-1) ?? 0) - (rows[0] ?? 0)) * canvas.clientHeight) / height);
    if (plot < least.plot) faults.push(`${name} has a plot of ${plot} px`);
    for (const [place, { text, box }] of labels.entries()) {
      if (box.left < -1 || box.top < -1 || box.right > width + 1 || box.bottom > height + 1)
        faults.push(`${name} cuts off “${text}”`);
      for (const { text: other, box: by } of labels.slice(0, place))
        if (
          box.left < by.right &&
          by.left < box.right &&
          box.top < by.bottom &&
          by.top < box.bottom
        )
          faults.push(`${name} prints “${text}” over “${other}”`);
    }
  }
  const graphs = [...document.querySelectorAll("[role=application]")];
  for (const graph of graphs) {
    const { height } = graph.getBoundingClientRect();
    if (height < least.graph) faults.push(`a graph is ${Math.round(height)} px high`);
  }
  const bottoms = [...charts, ...graphs].map((one) => one.getBoundingClientRect().bottom + scrollY);
  if (bottoms.length > 0 && Math.min(...bottoms) > innerHeight + 1)
    faults.push("no picture is whole on the first screenful");
  return faults;
}

/** A slide must be whole without scrolling. Another screen must start with a whole picture. */
export async function legibilityFaults(page: Page, isSlide: boolean): Promise<string[]> {
  return [
    ...(await page.evaluate(textFaults, [LEAST, isSlide] as const)),
    ...(await page.evaluate(plotFaults, LEAST)),
  ];
}
