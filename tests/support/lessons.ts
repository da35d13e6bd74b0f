import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { button, expect, field, node } from "./page";

export const reply = (page: Page) => page.getByTestId("reply");

const caption = (page: Page) => page.locator(".caption");

/** Presses a button, and expects this answer. */
export async function press(page: Page, name: string, answer: string | RegExp) {
  await button(page, name).click();
  await expect(reply(page)).toContainText(answer);
}

async function slideTo(page: Page, name: string, text: string) {
  const slider = field(page, name);
  await slider.press("Home");
  while ((await slider.getAttribute("aria-valuetext")) !== text) await slider.press("ArrowRight");
}

/**
 * A way through each step, wrong tries included. The village's figures were worked out apart from
 * the engine, by summing over its worlds.
 */
export const SOLUTIONS: Record<string, (page: Page) => Promise<void>> = {
  "1/1": async (page) => {
    await node(page, "Mo").click();
    await expect(reply(page)).toContainText("No arrow leads away from Mo");
    await node(page, "Cy").click();
    await expect(reply(page)).toContainText("Cy would reach only 4");
    await expect(async () => {
      await node(page, "Su").press("Enter");
      await expect(reply(page)).toContainText("That chain is a", { timeout: 1000 });
    }).toPass();
  },
  "1/2": async (page) => {
    await slideTo(page, "Your guess", "2 people");
    await press(page, "Run once", "A few runs can mislead");
    await press(page, "Run 1,000 times", /Yours is (5|5\.[0-2]\d?);.* it is 5\.1\..*2 was low/);
  },
  "1/3": async (page) => {
    for (const name of ["Al", "Fi"]) await node(page, name).click();
    await expect(caption(page)).toContainText(
      "Fi reaches 4.4 people. Beside Al, Fi adds 1.52, which makes 6.52",
    );
    await expect(reply(page)).toContainText("both reach 2.88 people");
    await node(page, "Ko").click();
    await expect(caption(page)).toContainText("Ko adds 3.33, which makes 8.33");
    await expect(reply(page)).toContainText(/twice: Al and Ko\..*arrows picks Al and Fi/);
  },
  "2/1": async (page) => {
    await node(page, "Mo").click();
    await expect(reply(page)).toContainText("Mo is not for hire");
    await press(page, "Su", "rises from 0 to 1.6");
    await press(page, "Bo", "falls from 1.6 to 0.22");
    await press(page, "Su", /Letting Su go .* saves a fee of 3\.5.* from 0\.22 to /);
    for (const name of ["Su", "Cy", "Ed"]) await node(page, name).click();
    await press(page, "Vi", /is −1\.58\. The worst is now Bo.* 1\.37 people for a fee of 3\.5/);
    await expect(page.getByRole("list", { name: "Legend" })).toContainText("what Bo adds");
  },
  "2/2": async (page) => {
    for (const name of ["Bo", "Vi", "Ed"]) await press(page, name, "Keep looking");
    await press(page, "Ed", "Try it without Bo");
    await press(page, "Bo", "Part of the village");
    await press(page, "Su", "Su and Vi earn 2.41");
  },
  "3/1": async (page) => {
    await node(page, "v1").click();
    await expect(reply(page)).toContainText("v2 is next");
    await press(page, "Pay v2", "residual graph");
    await expect(node(page, "v4")).toHaveAccessibleName("v4, reached, removed");
    await button(page, "Pay v6").click();
    await press(page, "Pay v1", "The profit fell to 2.5");
    await press(page, "Stop here", /You keep 3\..*ends with 2\.5/);
  },
  "3/2": async (page) => {
    await press(page, "No, never", /Surprisingly.*earns 1\.96, against 1\.66/);
    await expect(reply(page).locator(".done-reply")).toHaveCount(0);
    await expect(button(page, "Yes, sometimes")).toBeDisabled();
  },
  "4/1": async (page) => {
    await expect(page.getByTestId("front")).toHaveText("2.2");
    await press(page, "More", "Try again");
    await press(page, "Fewer", "Only 0.15");
  },
  "4/2": async (page) => {
    await press(page, "Pay", "Halfway between 2.2 and 0.15 falls short");
    await press(page, "Turn down", "Right about Ed");
    await press(page, "Pay", "Right about Su");
    await press(page, "Turn down", "Right about Bo");
    await press(page, "Pay", "You have just run");
  },
  "4/3": async (page) => {
    // Ann, Ben and Cat each reach a street of three for 1.5, and Max reaches all nine for 7.
    await press(page, "Ann", "Ann earns 2.5. Another earns more");
    await press(page, "Max", "Max earns 3, and any second hire brings that down to 2.5");
    await button(page, "Try two teams").click();
    await expect(page.getByRole("region", { name: "Large team" })).toContainText(
      "earns 1.5, or 2 without Ann",
    );
    await press(page, "Drop Ann", /is worth \+2\.5.* \+0\.5\. Take the larger/);
    await press(page, "Add Ann", "Right");
    await press(page, "Drop Max", /is worth 0, .* \+6\./);
    await button(page, "Add Ben").click();
    await press(page, "Add Cat", "Ann, Ben and Cat earn 7.5, where plain greedy earned 3");
  },
  "5/1": async (page) => {
    await expect(async () => {
      await button(page, "Pick someone").click();
      await expect(button(page, "Yes")).toBeEnabled();
      const holdsSu = /picks Su|Su would tell/.test(await caption(page).innerText());
      await press(page, holdsSu ? "No" : "Yes", "Is Su in it?");
      await press(page, holdsSu ? "Yes" : "No", holdsSu ? "A hit" : "A miss");
      await expect(reply(page)).toContainText("Such a patch", { timeout: 200 });
    }).toPass({ intervals: [0] });
  },
  "5/2": async (page) => {
    await press(page, "Draw 10", "Still jumpy");
    await press(page, "Draw 1,000", "the exact spread is 5.1");
    expect(Math.abs(Number(await page.getByTestId("estimate").innerText()) - 5.1)).toBeLessThan(
      0.6,
    );
  },
  "5/3": async (page) => {
    await press(page, "Draw 1,000", "exact rear is 0.15");
    expect(Math.abs(Number(await page.getByTestId("estimate").innerText()) - 0.15)).toBeLessThan(
      0.12,
    );
  },
  "6/1": async (page) => {
    await slideTo(page, "Margin in people", "± 64 people");
    await expect(reply(page)).toContainText("For the barber, the cost is still inside");
    await field(page, "Margin in people").press("Home");
    await expect(reply(page)).toContainText("a wider margin would do");
    await slideTo(page, "Margin in people", "± 4 people");
    const samples = Math.ceil(Math.log(8 * 200_000) / (2 * (4 / 100_000) ** 2));
    await expect(page.getByTestId("samples")).toHaveText(samples.toLocaleString("en"));
  },
  "6/2": async (page) => {
    await field(page, "Margin in per cent").press("Home");
    await slideTo(page, "Margin in people", "± 2 people");
    await expect(reply(page)).toContainText("over budget");
    await slideTo(page, "Margin in per cent", "± 10%");
    await expect(reply(page)).toContainText("3.6 million sets instead of 4.5 billion");
  },
  "6/3": async (page) => {
    const met = page.getByRole("img", { name: "Met:", exact: true });
    // Every round before the last must look as if it goes on, and be answered so.
    while ((await met.count()) === 0) {
      await press(page, "Stop", /HATP would go on\..* can still shrink to (5%|0\.25 people)/);
      await button(page, "Draw a larger round").click();
      await expect(reply(page)).toBeEmpty();
    }
    await press(page, "Draw a larger round", "HATP draws no more");
    await press(page, "Stop", /stops here too.*never cleared.*floors, 5% and 0\.25 people/);
    // The tolerance is (0.25 + 0.05 × 1.2) / 0.95.
    await expect(reply(page)).toContainText("within 0.33 of the cost");
    expect(Math.abs(Number(await page.getByTestId("midpoint").innerText()) - 1.175)).toBeLessThan(
      0.1,
    );
  },
  "7/1": async (page) => {
    await press(page, "v2", "Not v2");
    await press(page, "v6", /likelier outcomes.*earns 2\.01.*earns 1\.96/);
  },
  "7/2": async (page) => {
    await press(page, "Pay u", "a profit of 2.1");
    await press(page, "Pay w", "4 on average");
    await press(page, "Try w, then u if it fails", "Now see what ADG does");
    await press(page, "Watch the left half", "ADG met u first");
    await expect(node(page, "a")).toHaveAccessibleName(/target/);
    await press(page, "Watch the right half", "2.15 of a possible 6.95: 30.9%");
  },
  "7/3": async (page) => {
    await field(page, "Cost of u").press("ArrowLeft");
    await expect(reply(page)).toContainText("ADG earns 2.25, and the floor is 2.02");
    for (const key of ["End", "Home", "ArrowRight"]) await field(page, "Cost of w").press(key);
    await expect(reply(page)).toContainText("proved for every network");
  },
  "7/4": async (page) => {
    // With w and a: 9 + 5 people for 4.1. Where w fails, u makes it 10 + 5 for 11.
    await press(page, "w works", "That earned 9.9");
    await press(page, "w fails", /earns 4\..*earns 6\.95/);
  },
  "8/1": async (page) => {
    await slideTo(page, "Strength", "1.3: a chance of 0.52");
    await expect(reply(page)).toContainText("Slide on");
    await field(page, "Strength").press("ArrowRight");
    // A plain simulation of the grid gives about 5 and 84.
    await expect(reply(page)).toContainText(
      /0\.7 reaches [4-6] people, but a strength of 1\.4 reaches 8\d/,
    );
  },
  "8/2": async (page) => {
    await press(page, "After a flop or two", /and loses \d+, with ([6-9]|10) flops/);
    const [paid, lost] = (await reply(page).innerText()).match(/\d+/g)?.map(Number) ?? [];
    expect(paid).toBeGreaterThan(5);
    await expect(page.getByTestId("reached")).toHaveText(String(8 * paid - lost));
  },
  "8/3": async (page) => {
    const payAll = async (until: string) => {
      while (!(await reply(page).innerText()).includes(until)) {
        const before = await page.getByTestId("reached").innerText();
        await button(page, "Let it pay").click();
        await expect(page.getByTestId("reached")).not.toHaveText(before);
        await expect(reply(page)).toContainText(/one more try|trusting planner/);
      }
      return (await page.getByTestId("belief").innerText()).split(" to ").map(Number);
    };
    const [low, high] = await payAll("and stops");
    expect([low <= 0.4, high >= 0.4, high < 1.2]).toEqual([true, true, true]);
    await expect(reply(page)).toContainText(
      /pays [12] (person|people) and loses \d,.* loses \d\d\./,
    );
    await button(page, "And if the guess was right?").click();
    const [least, most] = await payAll("where the guess was right");
    expect([least > 0.4, least <= 1, most >= 1]).toEqual([true, true, true]);
    await expect(reply(page)).toContainText(/and earns \d+,.*saved \d\d where it was wrong/);
  },
  "9/1": async (page) => {
    await node(page, "Zoe").click();
    await expect(reply(page)).toContainText("listens only to friends");
    await node(page, "Sam").click();
    await expect(reply(page)).toContainText("filled to 0.4 and holds out");
    await node(page, "Amy").click();
    await expect(reply(page)).toContainText("filled to 0.5 and holds out");
    await node(page, "Kit").click();
    await expect(reply(page)).toContainText(
      /0\.4 \+ 0\.1 \+ 0\.3 = 0\.8 passes.* at 0\.[5-7].*None of them/,
    );
  },
  "9/2": async (page) => {
    // The case near-miss of crate/core/tests/cases/threshold.json.
    await press(page, "Pay a", "v holds out");
    await expect(node(page, "v")).toHaveAccessibleName(/not reached/);
    await press(page, "Just as many", /In fact, more.*from 2\.5 to 4.*earns 1\.1.*fixed set 0\.5/);
    await expect(page.getByTestId("profit")).toHaveText("0.2");
  },
  "9/3": async (page) => {
    await node(page, "Di").click();
    await expect(reply(page)).toContainText("Di adds 6 people, and there it stops. Each of the 5");
    await node(page, "Lu").click();
    await expect(reply(page)).toContainText("Nobody follows Lu. Each of the 4");
    await node(page, "Mo").click();
    await expect(reply(page)).toContainText(/Mo reaches 1 person, but .* adds 4/);
  },
};

/** The paths of each lesson's steps, such as ["3/1", "3/2"]. */
export const LESSONS: string[][] = [];
for (const path of Object.keys(SOLUTIONS)) {
  const place = Number.parseInt(path, 10) - 1;
  LESSONS[place] = [...(LESSONS[place] ?? []), path];
}

/** The address that follows a lesson's last step. The path `end` follows the last lesson. */
export const addressAfter = (place: number, end: string) =>
  new RegExp(`#/${LESSONS[place + 1] ? `learn/${LESSONS[place + 1][0]}` : end}$`);

/** The steps that the teacher's page lists under a heading. */
export function stepsUnder(heading: string) {
  const [, section] = readFileSync("docs/teaching.md", "utf8").split(`## ${heading}`);
  const rows = section
    .split("\n## ")[0]
    .split("\n")
    .filter((line) => line.startsWith("|"));
  return rows.join().match(/\b\d\/\d\b/g) ?? ([] as string[]);
}
