import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { hasDebianPackages, installDebianPackages } from "./install.js";
import { fail, output } from "./shell.js";

export const WASM_TARGET = "wasm32-unknown-unknown";
const DEBIAN_PACKAGES = ["rustc-web", "cargo-web", "rust-web-src"];

/** @typedef {{ cargo: string, flags: string[], env: NodeJS.ProcessEnv }} Toolchain */

/** @param {string[]} flags */
function libraryFolder(flags) {
  const folder = output("rustc", ["--print", "target-libdir", ...flags]);
  return folder ?? fail("Rust is missing. Install it with rustup, then try again.");
}

function addTargetWithRustup() {
  console.log(`Asking rustup for the ${WASM_TARGET} target.`);
  const options = { stdio: /** @type {const} */ ("inherit"), timeout: 300_000 };
  return spawnSync("rustup", ["target", "add", WASM_TARGET], options).status === 0;
}

/** @param {string} name @param {string} debianPackage */
function debianProgram(name, debianPackage) {
  const files = output("dpkg", ["-L", debianPackage])?.split("\n") ?? [];
  const program = files.find((file) => file.endsWith(`/bin/${name}`));
  return program ?? fail(`The package ${debianPackage} holds no ${name}.`);
}

/** Debian's compiler builds the standard library from source, and rustup's linker links it. */
function debianToolchain() {
  return {
    cargo: debianProgram("cargo", "cargo-web"),
    flags: ["-Zbuild-std=std,panic_abort"],
    env: {
      RUSTC: debianProgram("rustc", "rustc-web"),
      RUSTC_BOOTSTRAP: "1",
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: join(libraryFolder([]), "../bin/rust-lld"),
    },
  };
}

/**
 * Finds or installs a compiler for wasm: an installed target, else rustup's, else Debian's.
 * @returns {Toolchain}
 */
export function wasmToolchain() {
  const usual = { cargo: "cargo", flags: [], env: {} };
  if (existsSync(libraryFolder(["--target", WASM_TARGET]))) return usual;
  if (!hasDebianPackages(DEBIAN_PACKAGES)) {
    if (addTargetWithRustup()) return usual;
    installDebianPackages(
      DEBIAN_PACKAGES,
      "a Rust compiler for wasm",
      `Run: rustup target add ${WASM_TARGET}`,
    );
  }
  return debianToolchain();
}
