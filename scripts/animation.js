// Records two decisions from the built site as docs/decision.webp, for the README.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { findChromium, QUIET_FLAGS } from "./lib/browser.js";
import { root } from "./lib/shell.js";

const VIEW = { width: 1120, height: 630 };
/** In milliseconds. The moments of the first RR set's growth that get a frame, and how long each stays. */
const WALKING = [
  [200, 700],
  [1300, 700],
  [2300, 700],
  [5000, 2600],
];
const [ROUND, SENTENCE, PUNCHLINE] = [450, 2800, 5500];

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
  await page.clock.install();
  await page.goto(`${server.resolvedUrls?.local[0]}?embed&theme=light`);
  await press("Set-up");
  await page.getByLabel("Network", { exact: true }).selectOption("les-miserables");
  await page.getByRole("button", { name: /^Go to Valjean/, disabled: false }).waitFor();
  await press("Set-up");
  await page.getByRole("progressbar").waitFor({ state: "detached" });
  await page.mouse.move(0, 0);
  // Playback runs on a clock that only this script moves, however slow the recording is.
  await page.clock.pauseAt(Date.now() + 600_000);
  await page.getByRole("button", { name: "Play", exact: true }).dispatchEvent("click");

  const [slider, narration] = [
    page.getByLabel("Step", { exact: true }),
    page.getByTestId("narration"),
  ];
  /** Goes on to the next step, lets the engine paint it, and gives its sentence. */
  const advance = async () => {
    const before = await slider.inputValue();
    while ((await slider.inputValue()) === before) await page.clock.runFor(30);
    for (const _ of ["asked", "answered"]) {
      await page.clock.runFor(30);
      await setTimeout(250);
    }
    return narration.innerText();
  };
  /** @type {{ still: Buffer, milliseconds: number }[]} */
  const frames = [];
  /** @param {number[][]} moments */
  const record = async (moments) => {
    for (const [moment, milliseconds] of moments) {
      await page.evaluate((currentTime) => {
        for (const animation of document.getAnimations())
          Object.assign(animation, { playbackRate: 0, currentTime });
      }, moment);
      const { data } = await camera.send("Page.captureScreenshot", { format: "webp", quality: 55 });
      frames.push({ still: Buffer.from(data, "base64"), milliseconds });
    }
  };
  // The first target is weighed and paid. Its cascade is shown at its end.
  let said = await advance();
  for (; !said.includes("is paid"); said = await advance()) {
    const time = said.startsWith("The more hits") ? ROUND : SENTENCE;
    await record(said.startsWith("A sample") ? WALKING : [[5000, time]]);
  }
  await record([[5000, SENTENCE]]);
  while (!said.includes("goes no further")) said = await advance();
  await record([[5000, SENTENCE]]);
  // Then comes the first target whom that cascade has made a bad deal.
  while (!said.includes("heard, through")) said = await advance();
  await record([[5000, PUNCHLINE]]);
  writeFileSync(join(root, "docs/decision.webp"), animated(frames));
} finally {
  await browser.close();
  await server.close();
}
