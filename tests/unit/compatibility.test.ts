import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compatibilityFaults } from "../../scripts/lib/compatibility/faults.js";
import { root } from "../../scripts/lib/shell.js";

test.each([
  ["a.ts", "Object.groupBy(rows, kind)", "Object.groupBy"],
  ["a.ts", "AbortSignal.any([a, b])", "AbortSignal.any"],
  ["a.ts", "seen.isSubsetOf(all)", "isSubsetOf"],
  ["a.ts", "requestIdleCallback(work)", "requestIdleCallback"],
  ["a.ts", "document.startViewTransition(work)", "startViewTransition"],
  ["a.ts", 'new Intl.NumberFormat("en", { signDisplay: "negative" })', "signDisplay"],
  ["a.tsx", '<span popover="auto" />', "popover="],
  ["a.css", "a:has(b) { color: red }", ":has is not in firefox 115"],
  ["a.css", "a { field-sizing: content }", "field-sizing"],
  ["a.css", "a { grid-template-rows: subgrid }", "subgrid is not in chrome 111"],
  ["a.css", "a { color: light-dark(red, blue) }", "light-dark()"],
  ["a.css", "@starting-style { a { opacity: 0 } }", "@starting-style"],
])("%s: %s is too new", (file, text, fault) => {
  expect(compatibilityFaults({ [file]: text }).join()).toContain(fault);
});

test("what is old enough, guarded or the page's own passes", () => {
  const sources = {
    "a.ts": "rows.toSorted(); document.hasFocus(); node.showPopover?.(); ours.union(b)",
    "c.ts": "URL.createObjectURL(blob); Promise.resolve(); observer.disconnect()",
    "b.ts": "export const ours = { union() {} }",
    "a.css": "@supports selector(:has(b)) { a:has(b) { color: red } } a { text-wrap: balance }",
  };
  expect(compatibilityFaults(sources)).toEqual([]);
});

test("the page uses nothing that its oldest browsers lack", () => {
  const files = ["www", "package/bindings"]
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, `${file}`)),
    )
    .filter((file) => /\.(tsx?|css)$/.test(file));
  expect(files.length).toBeGreaterThan(100);
  const sources = files.map((file) => [file, readFileSync(join(root, file), "utf8")]);
  expect(compatibilityFaults(Object.fromEntries(sources))).toEqual([]);
}, 60_000);
