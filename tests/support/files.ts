import { readFileSync, writeFileSync } from "node:fs";
import type { Locator, Page } from "@playwright/test";
import { button, enter, expect, field, stepForward, test, waitForRun } from "./page";

export const FRIENDS =
  "from,to,probability\nAna,Bo,0.9\nBo,Cy,0.8\nCy,Di,0.7\nDi,Ana,0.2\nCy,Eve,0.5\n";

export const title = (page: Page) => page.getByRole("heading", { level: 1 });
export const summary = (page: Page) => page.getByRole("region", { name: "What was read" });

export function pick(page: Page, input: string, name: string, content: string | Buffer) {
  return field(page, input).setInputFiles({
    name,
    mimeType: "text/plain",
    buffer: Buffer.from(content),
  });
}

/** Holds a file over the page, and lets go. */
export async function drop(page: Page, name: string, content: string, invitation: string) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.content], file.name));
      return transfer;
    },
    { name, content },
  );
  await page.dispatchEvent("header", "dragover", { dataTransfer });
  await expect(page.getByRole("heading", { name: invitation })).toBeVisible();
  await page.dispatchEvent("header", "drop", { dataTransfer });
}

/** The dialog that asks about a file before it is drawn. */
export const question = (page: Page) => page.getByRole("dialog", { name: /^Open / });

/** Accepts the answer that the page has chosen. */
export async function acceptReading(page: Page) {
  await button(question(page), "Done").click();
  await expect(page.getByRole("dialog")).toBeHidden();
}

/** Opens a file, and accepts the chosen answer if the page asks. */
export async function openGraph(page: Page, name: string, content: string | Buffer) {
  // An earlier file of the same name would look like this one.
  const isSameName = (await title(page).allTextContents()).includes(name);
  await pick(page, "Open a graph", name, content);
  const drawn = title(page).filter({ hasText: name });
  await expect(isSameName ? question(page) : question(page).or(drawn).first()).toBeVisible();
  if (await question(page).isVisible()) await acceptReading(page);
  await expect(title(page)).toHaveText(name);
}

/** Changes the direction of the graph on show. */
export async function turn(page: Page, answer: string | RegExp) {
  await button(page, "Check or change the reading").click();
  await page.getByRole("radio", { name: answer }).click();
  await expect(page.getByRole("radio", { name: answer })).toBeChecked();
  await button(page, "Done").click();
}

export async function openTargets(page: Page, content: string) {
  await pick(page, "Open a table of targets and costs", "targets.csv", content);
  await expect(field(page, "Who can be paid")).toHaveValue("table");
}

/** The content of the file that a button gives. */
export async function downloadFrom(control: Locator) {
  const download = control.page().waitForEvent("download");
  await control.click();
  return readFileSync(await (await download).path());
}

/** The same, for a button of the open dialog. */
export const downloadBy = (page: Page, name: string | RegExp) =>
  downloadFrom(page.getByRole("dialog").getByRole("button", { name }));

export async function exported(page: Page, name: string | RegExp) {
  await button(page, "Export").click();
  return downloadBy(page, name);
}

export async function shareLink(page: Page) {
  await button(page, "Share").click();
  const link = await field(page, "Link").inputValue();
  await page.keyboard.press("Escape");
  return link;
}

/** All that a reader sees of the run at this step. */
export async function view(page: Page) {
  await waitForRun(page);
  return {
    title: await title(page).textContent(),
    step: await field(page, "Step").inputValue(),
    narration: await page.getByTestId("narration").textContent(),
    graph: await page.getByRole("application").ariaSnapshot(),
  };
}

/** An edge list in which a few nodes have many edges. The same every time. */
export function edgeList(nodes: number, edges: number) {
  let state = 1;
  const draw = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const edge = () => `p${Math.floor(draw() ** 2 * nodes)} p${Math.floor(draw() * nodes)}\n`;
  return Array.from({ length: edges }, edge).join("");
}

export function scratchFile(name: string, content: string | Buffer = "") {
  const path = test.info().outputPath(name);
  writeFileSync(path, content);
  return path;
}

export async function playFriends(page: Page) {
  await openGraph(page, "friends.csv", FRIENDS);
  await openTargets(page, "Bo,1\nEve,0.5\n");
  await enter(page, "World", 5);
  await view(page);
  await stepForward(page, 4);
  return view(page);
}
