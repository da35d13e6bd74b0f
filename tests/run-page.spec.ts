// A run that Export saves as one web page.

import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { exported } from "./support/files";
import { button, expect, field, openExplore, openFirstScreen, test } from "./support/page";

const HOSTILE = "</script><i>x";

test("the saved page plays offline, and twice over in sandboxed frames", async ({ page }, info) => {
  await openFirstScreen(page);
  const html = await exported(page, /^The run, as a web page/);
  expect(html.length).toBeLessThan(2_000_000);
  writeFileSync(info.outputPath("run.html"), html);

  await page.context().setOffline(true);
  await page.goto(String(pathToFileURL(info.outputPath("run.html"))));
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.reload();
  await expect(page.getByTestId("profit")).toHaveText("0");
  await expect(page.getByRole("application")).toBeVisible();
  await button(page, "Play").click();
  await expect(field(page, "Step")).not.toHaveValue("0");
  await button(page, "Jump to end").click();
  await expect(page.getByTestId("profit")).toHaveText("3");
  await expect(page.getByTestId("averages")).toContainText("1.96");
  await expect(page.getByRole("alert")).toHaveCount(0);
  expect(requests.filter((url) => !/^(data|blob):|run\.html$/.test(url))).toEqual([]);

  await page.goto("about:blank");
  await page.evaluate((srcdoc) => {
    for (const id of ["first", "second"]) {
      const frame = Object.assign(document.createElement("iframe"), {
        id,
        width: 900,
        height: 420,
      });
      frame.setAttribute("sandbox", "allow-scripts");
      document.body.append(Object.assign(frame, { srcdoc }));
    }
  }, String(html));
  const [first, second] = ["#first", "#second"].map((id) => page.frameLocator(id).locator("body"));
  await expect(field(second, "Step")).toHaveAttribute("max", /^[1-9]/);
  await button(first, "Jump to end").click();
  await expect(first.getByTestId("profit")).toHaveText("3");
  await expect(field(second, "Step")).toHaveValue("0");
});

test("the saved page keeps a user's names as text", async ({ page }, info) => {
  await openExplore(page);
  const buffer = Buffer.from(`source,target,type\n${HOSTILE},Bo,undirected\nBo,Cy,undirected\n`);
  await field(page, "Open a graph").setInputFiles({
    name: "<b>.csv",
    mimeType: "text/csv",
    buffer,
  });
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("<b>.csv");
  writeFileSync(info.outputPath("own.html"), await exported(page, /^The run, as a web page/));

  await page.goto(String(pathToFileURL(info.outputPath("own.html"))));
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("<b>.csv");
  await expect(page.getByRole("application")).toContainText(HOSTILE);
});
