import { sentence } from "../engine/module";
import init from "../wasm/files/files.js";
import wasmUrl from "../wasm/files/files_bg.wasm?url";
import type { Order, Reply } from "./client";
import { consultDesk } from "./desk";

const CRASH = "The browser ran out of memory, or Seedwise met a fault. Nothing is lost.";

async function serve({ request, network, bytes }: Order): Promise<Reply> {
  await init({ module_or_path: await (await fetch(wasmUrl)).arrayBuffer() });
  const reply = consultDesk(request, network, new Uint8Array(bytes ?? new ArrayBuffer(0)));
  // Unlike text, a blob reaches the page without holding up its thread.
  const answer = reply.answer as Record<string, BlobPart | undefined>;
  for (const kind of ["scenario", "export"]) answer[kind] &&= new Blob([answer[kind]]);
  return reply;
}

self.onmessage = async ({ data }: MessageEvent<Order>) => {
  const reply = await serve(data).catch((error) => ({
    error: error instanceof WebAssembly.RuntimeError ? CRASH : sentence(error),
  }));
  self.postMessage(reply);
};
