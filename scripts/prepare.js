// Builds what the npm package holds: the page in dist/ and the library in lib/.

import { realpathSync } from "node:fs";
import { root } from "./lib/shell.js";

// npm also calls this after a plain install in the checkout, which needs no package.
const { npm_command: command = "", INIT_CWD: calledFrom = "." } = process.env;
const isInCheckout = realpathSync(calledFrom).startsWith(realpathSync(root));
if (/^(ci|install)/.test(command) && isInCheckout) process.exit(0);

await import("./build.js");
await import("./library.js");
