import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { transformWithOxc } from "vite";
import { root } from "./shell.js";

/** A Vite plugin: writes the service worker, with the list of this build's files.
 * @returns {import("vite").Plugin} */
export function serviceWorker() {
  return {
    name: "service-worker",
    apply: "build",
    enforce: "post",
    async generateBundle(_, bundle) {
      const built = Object.keys(bundle).filter((file) => file !== "index.html");
      const files = ["./", ...built.sort(), ...readdirSync(join(root, "www/public"))];
      const page = bundle["index.html"];
      const id = createHash("sha256")
        .update(files.join())
        .update("source" in page ? page.source : "")
        .digest("hex");
      const path = join(root, "www/app/offline/service-worker.ts");
      const { code } = await transformWithOxc(readFileSync(path, "utf8"), path);
      // A classic script, as not every browser runs a module as a service worker.
      const source = `const RELEASE = ${JSON.stringify({ id, files })};\n${code.replace("export {};", "")}`;
      this.emitFile({ type: "asset", fileName: "service-worker.js", source });
    },
  };
}
