import type { Page } from "@playwright/test";
import { acceptReading, pick } from "./files";
import { button, enter, expect } from "./page";

export const VALUE = "A person who joins is worth";

export const advice = (page: Page) => page.getByTestId("advice");
export const profit = (page: Page) => page.getByTestId("profit");
export const names = (page: Page) => page.getByLabel("paste their names");
export const entries = (page: Page) =>
  page.getByRole("list", { name: "Entries" }).getByRole("listitem");

export const chooseCosts = (page: Page, name: string) => page.getByRole("radio", { name }).click();

/** Opens a network in Campaign. The page asks about its direction, unless the file states it. */
export async function openEdges(page: Page, name: string, edges: string) {
  await page.goto("./#/campaign");
  await pick(page, "Open a graph", name, edges);
  if (!edges.includes("Directed")) await acceptReading(page);
  await expect(page.getByTestId("question")).toHaveText("What do people cost?");
}

export async function openFees(page: Page, fees: string) {
  await chooseCosts(page, "A table");
  await pick(page, "Open a table of targets and costs", "fees.csv", fees);
  await expect(page.getByText(/^It lists \d+/)).toBeVisible();
}

const HUBS = ["Ana", "Bo", "Cy", "Di", "Eve"];

/** The 30 people who hear from this hub, and from nobody else. */
export const followersOf = (hub: string) => Array.from({ length: 30 }, (_, at) => `${hub}${at}`);

/**
 * Five hubs, each worth 10 × (1 + 30 × the strength), up to 310. That is about 203 over the range
 * 0.25 to 1.5, and 85 at its lower end. Ana costs 100, Bo 180, and the others 250.
 */
export async function openHubs(page: Page) {
  const ties = HUBS.flatMap((hub) => followersOf(hub).map((one) => `${hub},${one},Directed\n`));
  await openEdges(page, "hubs.csv", `Source,Target,Type\n${ties.join("")}`);
  await openFees(page, "name,fee\nAna,100\nBo,180\nCy,250\nDi,250\nEve,250\n");
  await enter(page, VALUE, 10);
}

export async function report(page: Page, people: string[]) {
  await names(page).fill(people.join("\n"));
  await button(page, people.length > 0 ? "Report them" : "Report nobody").click();
}

/** The two ends of the 90% range of the strength, as drawn. */
export async function believed(page: Page) {
  const ends = String(await page.getByTestId("belief").textContent()).split(" to ");
  return [Number(ends[0]), Number(ends.at(-1))];
}
