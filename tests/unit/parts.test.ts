import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { type Part, runSideBySide } from "../../scripts/lib/parts.js";

const script = (code: string) => [process.execPath, "-e", code];

async function run(...parts: Part[]) {
  let printed = "";
  const havePassed = await runSideBySide(parts, 2, (text) => {
    printed += text;
  });
  return { havePassed, printed };
}

test("parts run side by side, and their output stays apart", async () => {
  const folder = mkdtempSync(join(tmpdir(), "seedwise-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = (name: string) => JSON.stringify(join(folder, name));
  // Neither can end until the other has begun.
  const meeting = (name: string, other: string) => {
    const code = `console.log("${name} 1"); fs.writeFileSync(${file(name)}, "");
      while (!fs.existsSync(${file(other)})); console.log("${name} 2")`;
    return { name, commands: [script(code)] };
  };
  const { havePassed, printed } = await run(meeting("a", "b"), meeting("b", "a"));
  expect(havePassed).toBe(true);
  expect(printed).toContain("─ a ────\na 1\na 2\n");
  expect(printed).toContain("─ b ────\nb 1\nb 2\n");
});

test("a failure fails the whole, and stops only what needs it", async () => {
  const build = {
    name: "build",
    commands: [script("process.exit(3)"), script("console.log(6*7)")],
  };
  const { havePassed, printed } = await run(
    { name: "test", needs: [build], commands: [script("")] },
    { name: "missing", commands: [["no-such-program"]] },
    { name: "lint", commands: [script("")] },
  );
  expect(havePassed).toBe(false);
  expect(printed).not.toMatch(/^42$/m);
  expect(printed.split("Summary ────\n")[1].replace(/ +\d+ s +/g, ": ")).toBe(
    "FAILED: build\nnot run: test\nFAILED: missing\npassed: lint\n",
  );
});
