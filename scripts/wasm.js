import { installNpmPackages } from "./lib/install.js";
import { checkNodeAndRust } from "./lib/versions.js";
import { buildWasm } from "./lib/wasm.js";

checkNodeAndRust();
installNpmPackages();
buildWasm();
