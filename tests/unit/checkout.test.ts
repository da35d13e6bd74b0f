import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { root } from "../../scripts/lib/shell.js";
import { isInRange } from "../../scripts/lib/versions.js";

const json = (file: string) => JSON.parse(readFileSync(join(root, file), "utf8"));
const range = json("package.json").engines.node;

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "seedwise-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** What a build says on this Node, with only `folder` to find programs in. */
function refusal(node: string, folder: string) {
  const pretend = `data:text/javascript,Object.defineProperty(process.versions,"node",{value:"${node}"})`;
  const options = { cwd: root, env: { PATH: folder }, encoding: "utf8" } as const;
  const build = spawnSync(process.execPath, ["--import", pretend, "scripts/build.js"], options);
  expect([build.status, build.stdout]).toEqual([1, ""]);
  return build.stderr;
}

test("the promised versions of Node are those that Vite runs on", () => {
  expect(range).toBe(json("package-lock.json").packages["node_modules/vite"].engines.node);
  const versions = ["18.20.8", "20.18.3", "20.19.0", "21.7.3", "22.11.0", "22.12.0", "24.0.0"];
  const accepted = versions.filter((version) => isInRange(version, range));
  expect(accepted).toEqual(["20.19.0", "22.12.0", "24.0.0"]);
});

test.skipIf(process.platform === "win32")("a build checks Node and Rust before any work", () => {
  const folder = scratchFolder();
  expect(refusal("22.11.0", folder)).toContain("22.12 or later. This is Node 22.11.0");
  expect(refusal("24.0.0", folder)).toContain("no working rustc");
  writeFileSync(join(folder, "rustc"), "#!/bin/sh\necho rustc 1.85.1", { mode: 0o755 });
  expect(refusal("24.0.0", folder)).toContain("Rust 1.89 or later. This is rustc 1.85.1");
});

test.skipIf(!existsSync(join(root, ".git")))("Git set to CRLF checks out the same bytes", () => {
  const git = (...words: string[]) => execFileSync("git", words, { cwd: root, encoding: "utf8" });
  const [windows, unix] = ["true", "false"].map((setting) => {
    const folder = scratchFolder();
    git("-c", `core.autocrlf=${setting}`, "checkout-index", "--all", `--prefix=${folder}/`);
    return (file: string) => readFileSync(join(folder, file));
  });
  const files = git("ls-files", "-z").split("\0").filter(Boolean);
  expect(files.filter((file) => !windows(file).equals(unix(file)))).toEqual([]);
});

test("Rust, npm and Python give the release one version", () => {
  const text = (file: string) => readFileSync(join(root, file), "utf8");
  const { version } = json("package.json");
  expect(json("package-lock.json").version).toBe(version);
  expect(text("Cargo.toml")).toContain(`[workspace.package]\nversion = "${version}"`);
  // Maturin takes the wheel's version from this crate.
  expect(text("pyproject.toml")).toContain('dynamic = ["version"]');
  expect(text("Cargo.lock")).toContain(`name = "seedwise-python"\nversion = "${version}"`);
});
