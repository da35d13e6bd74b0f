// The browsers of the short suite in tests/browsers.

import { existsSync } from "node:fs";
import { installDebianPackages } from "./install.js";
import { findOnPath } from "./shell.js";

const APPLICATIONS = [
  "/Applications/Firefox.app/Contents/MacOS/firefox",
  "C:\\Program Files\\Mozilla Firefox\\firefox.exe",
];

export function findFirefox() {
  const onPath = ["firefox-esr", "firefox"].map(findOnPath).find(Boolean);
  return process.env.FIREFOX || onPath || APPLICATIONS.find(existsSync);
}

/** WebKitGTK and its driver exist only on Linux. */
export const CAN_RUN_WEBKIT = process.platform === "linux";

export function installOtherBrowsers() {
  const hasWebKit = findOnPath("WebKitWebDriver") && findOnPath("Xvfb");
  const missing = [
    ...(findFirefox() ? [] : ["firefox-esr"]),
    ...(hasWebKit || !CAN_RUN_WEBKIT ? [] : ["webkit2gtk-driver", "xvfb"]),
  ];
  if (missing.length === 0) return;
  installDebianPackages(
    [...missing, "fonts-dejavu-core"],
    "Firefox and WebKit for the tests",
    "Install Firefox, or set FIREFOX to its path. On Linux, install WebKitWebDriver and Xvfb too.",
  );
}
