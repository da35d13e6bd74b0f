import { type ElementHandle, launch } from "puppeteer-core";
import { findFirefox } from "../../scripts/lib/otherBrowsers.js";
import { type Driver, patiently, type Search } from "./driver";

export async function startFirefox(): Promise<Driver> {
  const browser = await launch({
    browser: "firefox",
    executablePath: findFirefox(),
    defaultViewport: { width: 1440, height: 900 },
    timeout: 90_000,
  });
  const page = await browser.newPage();
  const find = async (element: Search) => {
    const found = (await page.evaluateHandle(element)).asElement();
    if (!found) throw new Error(`not on show: ${element}`);
    return found as ElementHandle<HTMLInputElement>;
  };
  return {
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (expression) => page.evaluate(expression),
    click: (element) => patiently(async () => (await find(element)).click()),
    upload: (input, path) => patiently(async () => (await find(input)).uploadFile(path)),
    close: () => browser.close(),
  };
}
