import "./wasm.js";
import { runTool } from "./lib/shell.js";

runTool("vite/bin/vite.js", ["build"]);
