// Builds the page's player, its workers and their wasm as one HTML file, with a mark where a
// scenario goes. It must work in a sandboxed frame, which has no address, no storage and no module
// workers.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { OLDEST_BROWSERS } from "./oldestBrowsers.js";
import { root } from "./shell.js";

const SOURCES = join(root, "www/app/run-page");
const NEW_WORKER = /new Worker\(new URL\("(.+?)", import\.meta\.url\), \{ type: "module" \}\)/g;
const OWN_WASM = /new URL\('(\w+_bg\.wasm)', import\.meta\.url\)/g;
/** The readers alone would fill the file. */
const LEFT_OUT = "./files.worker.ts";
/** Rolldown would warn of each plugin that runs a build of its own. */
export const NO_TIMINGS = { checks: { bundlerTimings: false } };

/** Puts each worker, and each wasm module, inside the script that asks for it.
 * @returns {import("vite").Plugin} */
function inlining() {
  return {
    name: "inline-workers",
    enforce: "pre",
    // One file has no first load to keep small, so the whole engine stands in for its small build.
    resolveId(source, importer) {
      const whole = source.replace("wasm/opening/opening", "wasm/engine/engine");
      return whole === source ? null : this.resolve(whole, importer);
    },
    transform(code, id) {
      if (!code.includes("import.meta.url")) return;
      /** @type {string[]} */
      const imports = [];
      const imported = (/** @type {string} */ path) =>
        `inlined${imports.push(`import inlined${imports.length + 1} from "${path}";`)}`;
      const inlined = code
        .replace(NEW_WORKER, (_, path) =>
          path === LEFT_OUT
            ? '(() => { throw new Error("A saved run cannot open files."); })()'
            : `new ${imported(`${path}?worker&inline`)}()`,
        )
        // The engine's workers are always handed their module, and need no second copy.
        .replace(OWN_WASM, (_, file) =>
          file.startsWith("engine") ? "undefined" : imported(`./${file}?url`),
        );
      if (inlined.includes("import.meta.url")) this.error(`${id} asks for a file by its address.`);
      return { code: `${inlined}\n${imports.join("\n")}`, map: null };
    },
  };
}

/** @returns {Promise<string>} */
export async function buildRunPage() {
  const result = await build({
    root,
    configFile: false,
    logLevel: "warn",
    publicDir: false,
    plugins: [inlining()],
    worker: { format: "iife", plugins: () => [inlining()], rolldownOptions: NO_TIMINGS },
    define: { "location.search": '"?embed"' },
    build: {
      write: false,
      rolldownOptions: NO_TIMINGS,
      license: { fileName: "licences.md" },
      target: Object.entries(OLDEST_BROWSERS).map(([name, version]) => name + version),
      lib: { entry: join(SOURCES, "main.tsx"), formats: ["iife"], name: "seedwise" },
    },
  });
  const files = [result].flat().flatMap((one) => ("output" in one ? one.output : []));
  const [script, style, licences] = ["js", "css", "md"].map((ending) => {
    const file = files.find(({ fileName }) => fileName.endsWith(`.${ending}`));
    if (!file) throw new Error(`The player's build gave no .${ending} file.`);
    return file.type === "chunk" ? file.code : Buffer.from(file.source).toString();
  });
  const packed = gzipSync(JSON.stringify({ script, style }), { level: 9 }).toString("base64");
  const notices = `${readFileSync(join(root, "LICENSE"), "utf8")}\n${licences}`;
  return readFileSync(join(SOURCES, "template.txt"), "utf8")
    .replace("{{player}}", () => packed)
    .replace("{{licences}}", () => notices.replaceAll("<", "&lt;"));
}

/** A Vite plugin: gives the page that file as a module, for Export to load when it is asked to.
 * @returns {import("vite").Plugin} */
export function runPage() {
  const name = "virtual:run-page";
  return {
    name: "run-page",
    resolveId: (id) => (id === name ? `\0${name}` : undefined),
    load: async (id) =>
      id === `\0${name}` ? `export default ${JSON.stringify(await buildRunPage())};` : undefined,
  };
}
