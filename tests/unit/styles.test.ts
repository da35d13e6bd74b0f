import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import postcss from "postcss";
import { expect, test } from "vitest";

// A screen's style sheets stay loaded after it is left, so all of them share one set of names.
test("no two style sheets define the same class", () => {
  const sheets = readdirSync("www", { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".css"),
  );
  const defined = sheets.flatMap((file) => {
    const { nodes } = postcss.parse(readFileSync(join("www", file), "utf8"));
    const selectors = nodes.flatMap((node) => (node.type === "rule" ? node.selector : []));
    return [...new Set(selectors.filter((selector) => /^\.[\w-]+$/.test(selector)))];
  });
  expect(defined).toContain(".button");
  expect(defined.filter((name, at) => defined.indexOf(name) < at)).toEqual([]);
});
