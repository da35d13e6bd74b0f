// Every check. With --unit, only the TypeScript unit tests. With --install, only the tests that
// install the project from outside its folder. With --browsers, only those in Firefox and WebKit.

import "./wasm.js";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { installChromium } from "./lib/browser.js";
import { installOtherBrowsers } from "./lib/otherBrowsers.js";
import { root, run, runTool } from "./lib/shell.js";

const everything = ["--workspace", "--all-features"];

function testUnits() {
  runTool("vitest/vitest.mjs", ["run"]);
}

function checkSource() {
  run("cargo", ["fmt", "--all", "--check"]);
  runTool("@biomejs/biome/bin/biome", ["ci", "--error-on-warnings"]);
  for (const project of [".", "www/app/offline"])
    runTool("typescript/bin/tsc", ["--project", project]);
  testUnits();
  run("cargo", ["clippy", ...everything, "--all-targets", "--", "-D", "warnings"]);
  // Tests on the public graphs are marked as ignored, and run where the graphs are.
  const hasGraphs = existsSync(join(root, "../shared/data"));
  run("cargo", ["test", ...everything, ...(hasGraphs ? ["--", "--include-ignored"] : [])]);
}

/** @param {"page" | "install"} project */
function testInBrowser(project) {
  installChromium();
  // The browser tests compare the page with the command line.
  run("cargo", ["build", ...everything, "--bin", "seedwise"]);
  runTool("@playwright/test/cli.js", ["test", "--project", project]);
}

function testInOtherBrowsers() {
  installOtherBrowsers();
  runTool("@playwright/test/cli.js", ["test", "--project", "browsers"]);
}

if (process.argv.includes("--unit")) testUnits();
else if (process.argv.includes("--install")) testInBrowser("install");
else if (process.argv.includes("--browsers")) testInOtherBrowsers();
else {
  checkSource();
  testInBrowser("page");
}
