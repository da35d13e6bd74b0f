import { expose } from "comlink";
import { sentence } from "../../package/bindings/engine";
import { askFileService } from "../../package/bindings/files";
import type { Network } from "../../package/bindings/network";
import init from "../../package/wasm/files/files.js";
import wasmUrl from "../../package/wasm/files/files_bg.wasm?url";

const CRASH = "The browser ran out of memory, or Seedwise met a fault. Nothing is lost.";

/** What a request reads, besides its own fields. */
export interface Material {
  network?: Network;
  bytes?: ArrayBuffer;
}

async function serve(
  request: object,
  { network, bytes }: Material,
): Promise<ReturnType<typeof askFileService>> {
  try {
    await init({ module_or_path: await (await fetch(wasmUrl)).arrayBuffer() });
    const reply = askFileService(request, network, new Uint8Array(bytes ?? new ArrayBuffer(0)));
    // Unlike text, a blob reaches the page without holding up its thread.
    const answer = reply.answer as Record<string, BlobPart | undefined>;
    for (const kind of ["scenario", "export"]) answer[kind] &&= new Blob([answer[kind]]);
    return reply;
  } catch (error) {
    throw new Error(error instanceof WebAssembly.RuntimeError ? CRASH : sentence(error));
  }
}

export type FilesWorker = typeof serve;

expose(serve);
