import { defineConfig } from "@playwright/test";
import { findChromium, QUIET_FLAGS } from "./scripts/lib/browser.js";
import { freePort } from "./scripts/lib/freePort.js";

// Workers load this file again, and inherit the port through the environment.
process.env.SEEDWISE_TEST_PORT ??= await freePort();
const port = process.env.SEEDWISE_TEST_PORT;
const url = `http://127.0.0.1:${port}/`;

const page = {
  testMatch: "*.spec.ts",
  testIgnore: ["install/*", "browsers/*"],
  fullyParallel: true,
};

export default defineConfig({
  testDir: "tests",
  projects: [
    // First, since one worker plays all of these in turn.
    { name: "browsers", testMatch: "browsers/*.spec.ts" },
    { name: "page", ...page },
    // A test with @all in its title takes another theme, size or policy, a large graph or a long way.
    // Drawing every frame in software costs a seventh of the time, so this pass leaves out motion too.
    { name: "quick", ...page, grepInvert: /@all/, use: { reducedMotion: "reduce" } },
    // These compile the project several times over.
    { name: "install", testMatch: "install/*.spec.ts", timeout: 1_800_000 },
  ],
  // One more than a small machine has cores, since tests also wait.
  workers: 3,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  forbidOnly: true,
  reporter: "list",
  use: {
    baseURL: url,
    serviceWorkers: "block",
    viewport: { width: 1440, height: 900 },
    launchOptions: { executablePath: findChromium(), args: QUIET_FLAGS },
  },
  webServer: { command: "npx vite build && node package/serve.js", url, env: { PORT: port } },
});
