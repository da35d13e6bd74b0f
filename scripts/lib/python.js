// The Python package as the tests use it: in place, with a debug build of its compiled module.

import { copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { installDebianPackages } from "./install.js";
import { fail, output, root, run, TARGET } from "./shell.js";
import { isInRange } from "./versions.js";

const ENVIRONMENT = join(TARGET, "python/venv");
const REQUIREMENTS = join(root, "python/requirements.txt");
const isWindows = process.platform === "win32";

/** @param {string} environment */
export const pythonOf = (environment) =>
  join(environment, isWindows ? "Scripts/python.exe" : "bin/python");
export const PYTHON = pythonOf(ENVIRONMENT);

/** A Python that can make environments. On Debian, it is installed if there is none. */
export function systemPython() {
  const probe = "import ensurepip, platform; print(platform.python_version())";
  const find = () =>
    ["python3", "python"].find((name) => isInRange(output(name, ["-c", probe]) ?? "0", ">=3.11"));
  const purpose = "Python 3.11 or later, with venv";
  if (!find()) installDebianPackages(["python3-venv"], purpose, "Install it, then try again.");
  return find() ?? fail(`The tests need ${purpose}.`);
}

/** Makes the tests' environment, unless it already has what they need. */
export function installPythonPackages() {
  const stamp = join(ENVIRONMENT, "installed.txt");
  const wanted = root + readFileSync(REQUIREMENTS, "utf8");
  if (existsSync(stamp) && existsSync(PYTHON) && readFileSync(stamp, "utf8") === wanted) return;
  console.log("Installing the Python packages.");
  run(systemPython(), ["-m", "venv", ENVIRONMENT]);
  run(PYTHON, ["-m", "pip", "install", "--quiet", "--no-compile", "-r", REQUIREMENTS]);
  const packages = output(PYTHON, ["-c", "import sysconfig; print(sysconfig.get_path('purelib'))"]);
  writeFileSync(join(packages ?? "", "seedwise.pth"), join(root, "python"));
  writeFileSync(stamp, wanted);
}

/** With the packages and features of the Rust tests, so that the core is not compiled again. */
export function buildPythonModule() {
  run("cargo", ["build", "--workspace", "--all-features", "--lib", "--test", "cli"]);
  const ending = process.platform === "darwin" ? "dylib" : "so";
  const built = isWindows ? "seedwise_python.dll" : `libseedwise_python.${ending}`;
  const module = join(root, "python/seedwise", isWindows ? "_native.pyd" : "_native.abi3.so");
  // Writing into the old file would crash a Python that has it loaded.
  rmSync(module, { force: true });
  copyFileSync(join(TARGET, "debug", built), module);
}
