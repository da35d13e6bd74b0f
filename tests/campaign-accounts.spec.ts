// A campaign's money, and the forms that must lose nothing.

import {
  advice,
  chooseCosts,
  entries,
  followersOf,
  names,
  openEdges,
  openHubs,
  profit,
  report,
  VALUE,
} from "./support/campaign";
import { drop } from "./support/files";
import { button, enter, expect, expectAccessible, field, test } from "./support/page";

test("the accounts keep their cents, and show the unexplained apart @all", async ({ page }) => {
  await openHubs(page);
  await field(page, "Budget").fill("1149.49");
  // One slow click, which ends the typing as it goes down.
  await button(page, "Start the campaign").click({ delay: 300 });
  await expect(page.getByTestId("limits")).toContainText("1,149.49 in money");
  await page.getByText("Pay someone else, or another amount").click();
  await field(page, "Name").fill("Ana");
  await enter(page, "Amount paid", 89.75);
  await button(page, "Enter the payment").click();
  await expect(page.getByRole("row", { name: /^Ana/ })).toContainText("89.75");
  await report(page, [`${followersOf("Ana").slice(0, 17).join(", ")}, Bo0 and Bo1`]);
  await expect(profit(page)).toHaveText("110.25");
  await expect(page.getByTestId("unexplained")).toContainText(/2, worth 20,.*profit is 90\.25/);
  await expect(entries(page).last()).toContainText("cost 89.75");
  await page.getByText("All 19 names").click();
  await expect(entries(page).first()).toContainText("Ana16, Bo0 and Bo1");

  await page.getByText("Change the strength, the value or the limits").click();
  await enter(page, "Budget", 50);
  await enter(page, VALUE, "");
  await expect(button(page, "Enter the change")).toBeDisabled();
  await enter(page, VALUE, 1);
  await button(page, "Enter the change").click();
  await expect(page.getByTestId("limits")).toContainText("in money. You are 39.75 over the budget");
  await expectAccessible(page);

  await page.getByText("Report late names").click();
  await names(page).fill("Cy0");
  await button(page, "Close").click();
  await button(page, "Close without saving").click();
  await button(page, "Start the campaign").click();
  await expect(advice(page)).toHaveText("Pay Ana next");
  await button(page, "I paid them").click();
  await expect(names(page)).toHaveValue("");
});

test("a look at other costs loses nothing", async ({ page }) => {
  await openHubs(page);
  await enter(page, "Budget", 300);
  await chooseCosts(page, "One fee");
  await enter(page, "One fee for each", 12.5);
  for (const costs of ["Nothing", "A table", "Nothing", "One fee"]) await chooseCosts(page, costs);
  const labels = [VALUE, "Budget", "At most", "One fee for each"];
  for (const [at, value] of ["10", "300", "", "12.5"].entries())
    await expect(field(page, labels[at])).toHaveValue(value);
});

test("a worth for some people leads to a question about the rest", async ({ page }) => {
  await openEdges(page, "ties.csv", "Source,Target,Type\nAna,Bo,Directed\nBo,Cy,Directed\n");
  await drop(page, "people.csv", "id,fee,worth\nAna,5,40\n", "Drop a graph");
  await expect(page.getByTestId("question")).toHaveText("What is everyone else worth?");
  await enter(page, VALUE, 20);
  await expect(page.getByTestId("plan")).toHaveText("Pay Ana now");
});
