// Finds the sentences of a lesson that the page replaced before they could be read.

import type { Page } from "@playwright/test";

const LEAST_MILLISECONDS = 2000;
const TICK_MILLISECONDS = 150;

declare global {
  interface Window {
    /** Each sentence that went without the reader's doing, and for how long it was up. */
    replaced: [sentence: string, milliseconds: number][];
  }
}

function watchSentences(): void {
  const since = new Map<string, number>();
  // A sentence that the reader has acted on is theirs to dismiss.
  const actedOn = new Set<string>();
  window.replaced = [];
  for (const type of ["click", "keydown", "input"])
    addEventListener(
      type,
      () => {
        for (const sentence of since.keys()) actedOn.add(sentence);
      },
      true,
    );
  new MutationObserver(() => {
    const holders = [...document.querySelectorAll(".caption, .task, .reply, .story-text > p")];
    const shown = holders
      .flatMap(({ textContent }) => textContent.split(/(?<=[.?!]) /))
      .map((text) => text.trim());
    for (const [sentence, start] of since) {
      if (shown.includes(sentence)) continue;
      if (!actedOn.delete(sentence)) window.replaced.push([sentence, performance.now() - start]);
      since.delete(sentence);
    }
    for (const sentence of shown)
      if (sentence && !since.has(sentence)) since.set(sentence, performance.now());
  }).observe(document, { subtree: true, childList: true, characterData: true });
}

/** Opens `address` on a clock that runs ahead, and gives the sentences that `use` had no time for. */
export async function hurriedSentences(page: Page, address: string, use: () => Promise<void>) {
  await page.clock.install();
  await page.addInitScript(watchSentences);
  await page.goto(address);
  let isUsing = true;
  const run = async () => {
    while (isUsing) await page.clock.runFor(TICK_MILLISECONDS);
  };
  await Promise.all([
    run(),
    use().finally(() => {
      isUsing = false;
    }),
  ]);
  const replaced = await page.evaluate(() => window.replaced);
  return replaced.filter(([, milliseconds]) => milliseconds < LEAST_MILLISECONDS);
}
