import "./wasm.js";
import { installChromium } from "./lib/browser.js";
import { run, runTool } from "./lib/shell.js";

installChromium();

run("cargo", ["fmt", "--all", "--check"]);
runTool("@biomejs/biome/bin/biome", ["ci", "--error-on-warnings"]);
runTool("typescript/bin/tsc", []);
const everything = ["--workspace", "--all-features"];
run("cargo", ["clippy", ...everything, "--all-targets", "--", "-D", "warnings"]);
run("cargo", ["test", ...everything]);

// The browser tests compare the page with the command line.
run("cargo", ["build", ...everything, "--bins"]);
runTool("@playwright/test/cli.js", ["test"]);
