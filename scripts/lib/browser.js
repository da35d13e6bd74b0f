import { existsSync } from "node:fs";
import { installDebianPackages } from "./install.js";
import { findOnPath } from "./shell.js";

// The headless shell is Chromium without its windows and menus, which cost a second in each test.
const COMMANDS = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
];
const APPLICATIONS = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/** Keeps the browser from calling its maker's services during a test. */
export const QUIET_FLAGS = [
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export function findChromium() {
  return (
    process.env.CHROMIUM || COMMANDS.map(findOnPath).find(Boolean) || APPLICATIONS.find(existsSync)
  );
}

export function installChromium() {
  if (findChromium()) return;
  installDebianPackages(
    ["chromium-headless-shell", "fonts-dejavu-core"],
    "a browser for the tests",
    "Install Chromium or Chrome, or set CHROMIUM to its path.",
  );
}
