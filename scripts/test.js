// Runs the checks side by side. A flag chooses other parts than the usual ones: see `CHOICES`.

import { existsSync, readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { installChromium } from "./lib/browser.js";
import { installNpmPackages } from "./lib/install.js";
import { installOtherBrowsers } from "./lib/otherBrowsers.js";
import { runSideBySide } from "./lib/parts.js";
import { PYTHON } from "./lib/python.js";
import { fail, root } from "./lib/shell.js";
import { checkNodeAndRust } from "./lib/versions.js";

/** @typedef {import("./lib/parts.js").Part} Part */

const flag = process.argv.slice(2).join(" ");
const isAll = flag === "--all";
const node = process.execPath;
/** @param {string} script @param {string[]} args */
const tool = (script, ...args) => [node, join("node_modules", script), ...args];
/** @param {string} project */
const tsc = (project) => tool("typescript/bin/tsc", "--project", project);
/** Any other choice of packages or features would compile the core once more.
 * @param {string} command @param {string[]} args */
const cargo = (command, ...args) => ["cargo", command, "--workspace", "--all-features", ...args];
/** @param {string[]} projects */
const playwright = (...projects) =>
  tool("@playwright/test/cli.js", "test", ...projects.map((name) => `--project=${name}`));

const wasm = { name: "Building the wasm", commands: [[node, "scripts/wasm.js"]] };

// Building its tests builds the command line, with which the browser tests compare the page.
const commandLine = {
  name: "Building the command line",
  commands: [cargo("test", "--no-run", "--test", "cli")],
};

const style = {
  name: "Formatters and Biome",
  commands: [
    ["cargo", "fmt", "--all", "--check"],
    tool("@biomejs/biome/bin/biome", "ci", "--error-on-warnings"),
  ],
};

const types = { name: "Types", needs: [wasm], commands: [tsc("."), tsc("www/app/offline")] };

const units = { name: "Unit tests", needs: [wasm], commands: [tool("vitest/vitest.mjs", "run")] };

const programs = readdirSync(join(root, "tests/releases"))
  .filter((file) => file.endsWith(".ts") && file !== "has.ts")
  .map((file) => join("target/releases", file.replace(/ts$/, "js")));
const releases = {
  name: "Programs for each release of the npm library",
  needs: [wasm],
  commands: [[node, "scripts/library.js"], tsc("tests/releases"), [node, "--test", ...programs]],
};

// `--all` adds the ignored tests: those named as slow, and those on public graphs where these are at hand.
const hasGraphs = existsSync(join(root, "../shared/data"));
const ignored = cargo("test", "--", "--ignored", ...(hasGraphs ? [] : ["::slow_"]));
const rust = {
  name: "Rust tests",
  needs: [commandLine],
  commands: [cargo("test", "--no-fail-fast"), ...(isAll ? [ignored] : [])],
};

const clippy = {
  name: "Clippy",
  needs: [commandLine],
  commands: [cargo("clippy", "--all-targets", "--", "-D", "warnings")],
};

/** @param {string[]} args */
const python = (...args) => [PYTHON, "-m", ...args];
const pythonPackage = {
  name: "Building the Python package",
  needs: [wasm, commandLine],
  commands: [
    [node, "scripts/python.js"],
    [node, "scripts/player.js"],
  ],
};
const pythonChecks = {
  name: "Python tests, ruff and mypy",
  needs: [pythonPackage],
  commands: [
    python("pytest"),
    python("ruff", "format", "--check"),
    python("ruff", "check"),
    python("mypy"),
  ],
};

const page = { name: "Chromium", needs: [wasm, commandLine], commands: [playwright("quick")] };
const others = { name: "Firefox and WebKit", needs: [wasm], commands: [playwright("browsers")] };
const install = { ...page, name: "Installation", commands: [playwright("install")] };
// Each run of Playwright builds dist/ anew, and so does `npm pack`, so no two may overlap.
const allBrowsers = { ...page, name: "Three browsers", commands: [playwright("browsers", "page")] };
const thenInstall = { ...install, needs: [allBrowsers, releases, pythonChecks] };

// The browser tests take longest, so they start first. The quickest checks come next.
const checks = [style, types, units, releases, rust, clippy, pythonChecks];
/** @type {Record<string, { parts: Part[], browsers: (() => void)[] }>} */
const CHOICES = {
  "": { parts: [page, ...checks], browsers: [installChromium] },
  "--unit": { parts: [units], browsers: [] },
  "--releases": { parts: [releases], browsers: [] },
  "--python": { parts: [pythonChecks], browsers: [] },
  "--browsers": { parts: [others], browsers: [installOtherBrowsers] },
  "--install": { parts: [install], browsers: [installChromium] },
  "--all": {
    parts: [allBrowsers, ...checks, thenInstall],
    browsers: [installChromium, installOtherBrowsers],
  },
};

if (!Object.hasOwn(CHOICES, flag))
  fail(`There is no choice "${flag}". Give none, or one of:${Object.keys(CHOICES).join(" ")}`);
const { parts, browsers } = CHOICES[flag];

checkNodeAndRust();
installNpmPackages();
for (const installBrowsers of browsers) installBrowsers();
const atOnce = Math.max(2, availableParallelism());
const havePassed = await runSideBySide(parts, atOnce, (text) => process.stdout.write(text));
process.exitCode = havePassed ? 0 : 1;
