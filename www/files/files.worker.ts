import { sentence } from "../engine/module";
import type { Network } from "../engine/network";
import init, { Desk } from "../wasm/files/files.js";
import wasmUrl from "../wasm/files/files_bg.wasm?url";
import type { Order, Reply } from "./client";

const CRASH = "The browser ran out of memory, or Seedwise met a fault. Nothing is lost.";

function opened(desk: Desk): Network | null {
  const columns = desk.opened();
  if (!columns) return null;
  const { labels, directed, tails, heads, probabilities = null } = columns;
  return { labels, directed, tails, heads, probabilities };
}

async function serve({ request, network, bytes }: Order): Promise<Reply> {
  await init({ module_or_path: await (await fetch(wasmUrl)).arrayBuffer() });
  const desk = new Desk();
  if (network) {
    const { labels, directed, tails, heads, probabilities } = network;
    desk.load(labels, directed, tails, heads, probabilities);
  }
  const json = desk.ask(JSON.stringify(request), new Uint8Array(bytes ?? new ArrayBuffer(0)));
  const answer = JSON.parse(json);
  // Unlike text, a blob reaches the page without holding up its thread.
  for (const kind of ["scenario", "export"]) answer[kind] &&= new Blob([answer[kind]]);
  return { answer, network: opened(desk) };
}

self.onmessage = async ({ data }: MessageEvent<Order>) => {
  const reply = await serve(data).catch((error) => ({
    error: error instanceof WebAssembly.RuntimeError ? CRASH : sentence(error),
  }));
  self.postMessage(reply);
};
