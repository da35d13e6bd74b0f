import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { extname, join, resolve } from "node:path";
import { test } from "./page";

export const checkout = resolve(import.meta.dirname, "../..");
const targetFolder = resolve(checkout, process.env.CARGO_TARGET_DIR ?? "target");

/**
 * For tests of installing, which need the same files but no speed: nothing is optimized, and the
 * folder lasts, so that the dependencies are compiled once.
 */
export const QUICK_BUILD = {
  CARGO_TARGET_DIR: join(targetFolder, "install"),
  CARGO_PROFILE_DEV_OPT_LEVEL: "0",
  CARGO_PROFILE_DEV_DEBUG: "false",
  CARGO_INCREMENTAL: "0",
  SEEDWISE_QUICK: "1",
};

/** As a user's shell would have it, without what `npm test` adds. */
const userEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_)|npm_config_local_prefix|INIT_CWD)/.test(name),
  ),
);

export function shell(folder: string, command: string, parameters: string[], env = {}) {
  const options = { cwd: folder, env: { ...userEnvironment, ...env }, maxBuffer: 1 << 28 };
  return execFileSync(command, parameters, { ...options, encoding: "utf8", stdio: "pipe" });
}

/** The JSON that the command line prints. `npm test` builds it first. */
export function seedwise(...parameters: string[]) {
  return JSON.parse(
    shell(checkout, join(targetFolder, "debug/seedwise"), [...parameters, "--json"]),
  );
}

/** A folder outside the checkout, removed after the file's tests. */
export function folderOutside() {
  const folder = { path: "" };
  test.beforeAll(() => {
    folder.path = mkdtempSync(join(tmpdir(), "seedwise-"));
  });
  test.afterAll(() => rmSync(folder.path, { recursive: true, force: true }));
  return folder;
}

/** A file server that knows only the oldest media types, and sends no special header. */
export async function servePlainly(folder: string) {
  const types: Record<string, string> = {
    ".html": "text/html",
    ".js": "text/javascript",
    ".css": "text/css",
  };
  const server = createServer((request, response) => {
    const path = new URL(request.url ?? "/", "http://localhost").pathname.replace(
      /\/$/,
      "/index.html",
    );
    try {
      const body = readFileSync(join(folder, path));
      response
        .writeHead(200, { "content-type": types[extname(path)] ?? "application/octet-stream" })
        .end(body);
    } catch {
      response.writeHead(404).end();
    }
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const stop = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, stop };
}

/** Starts `npx seedwise-web` on a free port. */
export async function serveInstalled(folder: string) {
  const options = { cwd: folder, env: userEnvironment, detached: true };
  const server = spawn("npx", ["--no", "--", "seedwise-web", "--port", "0"], options);
  const [line] = await once(server.stdout, "data");
  return {
    url: String(line).match(/http\S+/)?.[0] ?? "",
    stop: () => process.kill(-Number(server.pid)),
  };
}
