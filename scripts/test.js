import "./wasm.js";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { installChromium } from "./lib/browser.js";
import { root, run, runTool } from "./lib/shell.js";

installChromium();

run("cargo", ["fmt", "--all", "--check"]);
runTool("@biomejs/biome/bin/biome", ["ci", "--error-on-warnings"]);
runTool("typescript/bin/tsc", []);
const everything = ["--workspace", "--all-features"];
run("cargo", ["clippy", ...everything, "--all-targets", "--", "-D", "warnings"]);
// Tests on the public graphs are marked as ignored, and run where the graphs are.
const hasGraphs = existsSync(join(root, "../shared/data"));
run("cargo", ["test", ...everything, ...(hasGraphs ? ["--", "--include-ignored"] : [])]);

// The browser tests compare the page with the command line.
run("cargo", ["build", ...everything, "--bins"]);
runTool("@playwright/test/cli.js", ["test"]);
