import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { root, run, runTool } from "./shell.js";
import { WASM_TARGET, wasmToolchain } from "./toolchain.js";

const OUTPUT = join(root, "package/wasm");
// A folder of its own, as the wasm compiler may differ from the native one.
const BUILD = resolve(root, process.env.CARGO_TARGET_DIR ?? "target", "page");
const RECIPE = "scripts/lib/wasm.js";
/** SEEDWISE_QUICK=1 skips the optimizing, which is most of a rebuild. */
const PROFILE = process.env.SEEDWISE_QUICK ? "wasm-quick" : "wasm";
/** Small functions, with the like ones side by side, pack 8% tighter and run as fast. */
const FOR_GZIP = [
  "--one-caller-inline-max-function-size=20",
  "--reorder-functions-by-name",
  "--strip-producers",
];
const NOT_IN_THE_PAGE = /^crate[\\/](bench|cli|python|.*[\\/](tests|benches))$/;

/** @param {string} path @returns {string[]} */
function filesUnder(path) {
  if (!existsSync(join(root, path)) || NOT_IN_THE_PAGE.test(path)) return [];
  if (!statSync(join(root, path)).isDirectory()) return [path];
  const names = readdirSync(join(root, path)).sort();
  return names.flatMap((name) => filesUnder(join(path, name)));
}

/** @param {string[]} paths */
function contentHash(paths) {
  const hash = createHash("sha256");
  for (const file of paths.flatMap(filesUnder)) {
    hash.update(file).update(readFileSync(join(root, file)));
  }
  return hash.digest("hex");
}

function sourceHash() {
  return contentHash(["Cargo.toml", "Cargo.lock", ".cargo", "crate", RECIPE]) + PROFILE;
}

/** Does `work` unless the stamp shows that it was done for the same hash.
 * @param {string} stamp @param {() => string} hash @param {() => void} work */
function unlessDone(stamp, hash, work) {
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === hash()) return;
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, "unfinished");
  const before = hash();
  work();
  writeFileSync(stamp, before);
}

/** @param {string} name */
function bind(name) {
  const compiled = relative(
    root,
    join(BUILD, WASM_TARGET, `${PROFILE}/seedwise_wasm_${name}.wasm`),
  );
  const folder = join(OUTPUT, name);
  unlessDone(
    join(folder, ".hash"),
    () => contentHash([compiled, RECIPE]),
    () => {
      console.log(`Binding ${name}.`);
      run("cargo", ["run", "--quiet", "-p", "seedwise-bindgen", "--", compiled, folder, name]);
      if (PROFILE !== "wasm") return;
      const module = join(folder, `${name}_bg.wasm`);
      const level = name === "engine" ? "-O3" : "-Oz";
      runTool("binaryen/bin/wasm-opt", [level, ...FOR_GZIP, module, "-o", module]);
    },
  );
}

/** Builds each crate/wasm/NAME into package/wasm/NAME/. */
export function buildWasm() {
  unlessDone(join(OUTPUT, ".hash"), sourceHash, () => {
    const names = filesUnder("crate/wasm").flatMap(
      (file) => file.match(/^crate.wasm.(\w+).Cargo\.toml$/)?.[1] ?? [],
    );
    const { cargo, flags, env } = wasmToolchain();
    const packages = names.flatMap((name) => ["-p", `seedwise-wasm-${name}`]);
    const target = ["--profile", PROFILE, "--target", WASM_TARGET, "--target-dir", BUILD];
    console.log(`Compiling to wasm: ${names.join(", ")}.`);
    run(cargo, ["build", ...target, ...packages, ...flags], env);
    names.forEach(bind);
  });
}
