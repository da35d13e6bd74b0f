import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fail, findOnPath, output, root, run } from "./shell.js";

/** @param {string} path */
function readJson(path) {
  return existsSync(join(root, path)) ? JSON.parse(readFileSync(join(root, path), "utf8")) : {};
}

/** Installs the npm packages, unless they already match the lock file. */
export function installNpmPackages() {
  const { dependencies, devDependencies } = readJson("package.json");
  const locked = readJson("package-lock.json").packages ?? {};
  const isCurrent = Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const { version } = readJson(`node_modules/${name}/package.json`);
    return version !== undefined && version === locked[`node_modules/${name}`]?.version;
  });
  if (isCurrent) return;
  console.log("Installing the npm packages.");
  run("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"]);
}

/** @param {string[]} names */
export function hasDebianPackages(names) {
  return names.every((name) => output("dpkg", ["-s", name])?.includes("ok installed"));
}

/**
 * Installs Debian packages. Without the rights, it prints the command to run and stops.
 * @param {string[]} names @param {string} purpose @param {string} elsewhere Advice for other systems.
 */
export function installDebianPackages(names, purpose, elsewhere) {
  if (!findOnPath("apt-get")) fail(`Missing: ${purpose}. ${elsewhere}`);
  const install = `apt-get install -y --no-install-recommends ${names.join(" ")}`;
  const script = `apt-get update && DEBIAN_FRONTEND=noninteractive ${install}`;
  if (process.getuid?.() !== 0) {
    fail(`Missing: ${purpose}. Run this, then try again:\n\n  sudo sh -c '${script}'`);
  }
  console.log(`Installing ${purpose}: ${names.join(", ")}.`);
  run("sh", ["-c", script]);
}
