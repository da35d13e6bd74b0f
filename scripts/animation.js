// Records one decision from the built site as docs/decision.webp, for the README.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { findChromium, QUIET_FLAGS } from "./lib/browser.js";
import { root } from "./lib/shell.js";

const VIEW = { width: 1120, height: 630 };
/** Moments of a step's own animation, each with how long it is shown, in milliseconds. */
const WALKING = [
  [350, 130],
  [700, 130],
  [5000, 380],
];

/** @param {number} value @param {number} bytes */
function littleEndian(value, bytes) {
  const buffer = Buffer.alloc(bytes);
  buffer.writeUIntLE(value, 0, bytes);
  return buffer;
}

/** @param {string} name @param {Buffer[]} parts */
function chunk(name, ...parts) {
  const body = Buffer.concat(parts);
  return Buffer.concat([
    Buffer.from(name),
    littleEndian(body.length, 4),
    body,
    Buffer.alloc(body.length % 2),
  ]);
}

/** Wraps still WebP pictures in the container of an endless animation.
 * @param {{ still: Buffer, milliseconds: number }[]} frames */
function animated(frames) {
  const size = [VIEW.width, VIEW.height].map((side) => littleEndian(side - 1, 3));
  const framed = frames.map(({ still, milliseconds }) => {
    const picture = still.subarray(still.indexOf("VP8 "));
    return chunk(
      "ANMF",
      Buffer.alloc(6),
      ...size,
      littleEndian(milliseconds, 3),
      Buffer.alloc(1),
      picture,
    );
  });
  const isAnimated = littleEndian(2, 4);
  return chunk(
    "RIFF",
    Buffer.from("WEBP"),
    chunk("VP8X", isAnimated, ...size),
    chunk("ANIM", Buffer.alloc(6)),
    ...framed,
  );
}

const server = await preview({ root, logLevel: "warn" });
const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_FLAGS });
try {
  const page = await browser.newPage({ viewport: VIEW, serviceWorkers: "block" });
  const camera = await page.context().newCDPSession(page);
  const press = (/** @type {string} */ name) =>
    page.getByRole("button", { name, exact: true }).click();
  await page.goto(`${server.resolvedUrls?.local[0]}?embed&theme=light`);
  await press("Set-up");
  await page.getByLabel("Network", { exact: true }).selectOption("les-miserables");
  await page.getByRole("button", { name: /^Go to Valjean/, disabled: false }).waitFor();
  await press("Set-up");
  await page.getByTestId("baseline").getByText(/\d/).waitFor({ state: "attached" });
  await page.mouse.move(0, 0);

  const frames = [];
  for (let said = ""; !said.includes("The cascade won"); ) {
    await page.getByRole("button", { name: "Step forward" }).dispatchEvent("click");
    said = await page.getByTestId("narration").innerText();
    const isRound = said.includes("samples");
    // A set that is picked stays on show, however slow the recording is.
    if (isRound) await page.locator('.sample[aria-pressed="true"]').dispatchEvent("click");
    for (const [moment, milliseconds] of isRound
      ? WALKING
      : [[5000, /chosen|won/.test(said) ? 2200 : 800]]) {
      await page.evaluate((currentTime) => {
        for (const animation of document.getAnimations())
          Object.assign(animation, { playbackRate: 0, currentTime });
      }, moment);
      const { data } = await camera.send("Page.captureScreenshot", { format: "webp", quality: 55 });
      frames.push({ still: Buffer.from(data, "base64"), milliseconds });
    }
  }
  writeFileSync(join(root, "docs/decision.webp"), animated(frames));
} finally {
  await browser.close();
  await server.close();
}
