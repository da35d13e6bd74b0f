// What a class does, in the browsers that the main suite does not use.

import { expect, test } from "@playwright/test";
import { CAN_RUN_WEBKIT } from "../../scripts/lib/otherBrowsers.js";
import { FRIENDS, scratchFile } from "../support/files";
import { button, type Driver, named, textOf } from "./driver";
import { startFirefox } from "./firefox";
import { startWebKit } from "./webkit";

const PROFIT = named("[data-testid=profit]");
const TITLE = named("h1");
const REPLY = named("[data-testid=reply]");

for (const [name, start] of Object.entries({ Firefox: startFirefox, WebKit: startWebKit })) {
  test.describe(name, () => {
    test.skip(name === "WebKit" && !CAN_RUN_WEBKIT, "WebKitGTK runs only on Linux");
    let browser: Driver;
    let visits = 0;
    /** The query makes it a new visit, and not a move within the page. */
    const visit = (path: string) =>
      browser.goto(`${test.info().project.use.baseURL}?visit=${++visits}#/${path}`);

    test.beforeAll(async () => {
      browser = await start();
    });
    test.afterAll(() => browser?.close());
    test.afterEach(async () => {
      await textOf(browser, named("[role=alert]")).toBe("");
    });

    test("plays Figure 1", async () => {
      await visit("explore");
      await textOf(browser, PROFIT).toBe("0");
      await browser.click(button("Play"));
      await textOf(browser, PROFIT).not.toBe("0");
      await browser.click(button("Jump to end"));
      await textOf(browser, PROFIT).toBe("3");
    });

    test("opens a file, and has it after a reload", async () => {
      await visit("explore");
      await textOf(browser, TITLE).toContain("Figure 1");
      await browser.upload(
        named("input[type=file]", "^Open a graph$"),
        scratchFile("friends.csv", FRIENDS),
      );
      await browser.click(button("Done"));
      await textOf(browser, TITLE).toBe("friends.csv");
      await browser.reload();
      await textOf(browser, TITLE).toBe("friends.csv");
      await browser.click(button("Jump to end"));
      await textOf(browser, named("[data-testid=narration]")).toMatch(
        /a profit of|the profit is 0/,
      );
    });

    test("completes lesson 1", async () => {
      await visit("learn/1/1");
      await expect(async () => {
        await browser.click(button("Su,.*"));
        await expect
          .poll(() => browser.evaluate(`${REPLY}?.textContent ?? ""`), { timeout: 8000 })
          .toContain("That chain is a");
      }).toPass({ timeout: 80_000 });
      await visit("learn/1/2");
      await browser.click(button("Run 1,000 times"));
      await textOf(browser, REPLY).toContain("the average settles");
      const progress = () => browser.evaluate(`JSON.parse(localStorage["seedwise.learn"]).done`);
      await expect.poll(progress).toEqual(["1/1", "1/2"]);
    });

    test("keeps a campaign for the next visit", async () => {
      const entries = named("[aria-label=Entries]");
      await visit("campaign");
      await browser.click(button("Start the campaign"));
      await browser.click(button("I paid them"));
      await textOf(browser, entries).toContain("Paid v1");
      await visit("campaign");
      await textOf(browser, entries).toContain("Paid v1");
    });
  });
}
