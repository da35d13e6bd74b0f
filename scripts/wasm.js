import { installNpmPackages } from "./lib/install.js";
import { buildWasm } from "./lib/wasm.js";

installNpmPackages();
buildWasm();
