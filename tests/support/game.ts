import type { Page } from "@playwright/test";
import { expect } from "./page";

export const offer = (page: Page, name: string) =>
  page
    .getByRole("list", { name: "Targets" })
    .getByRole("button", { name: new RegExp(`^Pay ${name}`) });

/** What was given away, luck and profit. */
export async function resultOf(page: Page, player: string) {
  const row = page.getByRole("row", { name: new RegExp(`^${player}`) });
  await expect(row).toBeVisible();
  const cells = await row.getByRole("cell").allInnerTexts();
  return cells.slice(2).map((text) => Number(text.replace("−", "-")));
}
