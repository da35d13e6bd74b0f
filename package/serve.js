#!/usr/bin/env node
// `seedwise-web`: serves the built page to this machine alone.

import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import sirv from "sirv";

const USAGE =
  "usage: seedwise-web [--port N]   (or set PORT; 0 picks a free one; the default is 5173)";

/** @param {string} message @returns {never} */
function refuse(message) {
  console.error(`${message}\n${USAGE}`);
  process.exit(2);
}

function readFlags() {
  try {
    return parseArgs({
      options: { port: { type: "string" }, help: { type: "boolean", short: "h" } },
    }).values;
  } catch (error) {
    return refuse(error instanceof Error ? error.message : String(error));
  }
}

const { port = process.env.PORT || "5173", help } = readFlags();
if (help) {
  console.log(USAGE);
  process.exit(0);
}
if (!/^\d+$/.test(port) || Number(port) > 65535) refuse(`"${port}" is not a port.`);

const server = createServer(
  sirv(fileURLToPath(new URL("../dist", import.meta.url)), { etag: true }),
);
server.on("error", (error) => refuse(`Cannot serve on port ${port}: ${error.message}`));
server.listen(Number(port), "127.0.0.1", () => {
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`Seedwise is at http://127.0.0.1:${address.port}/`);
});
