import { expose } from "comlink";
import { sentence } from "../../package/bindings/engine";
import { askFileService } from "../../package/bindings/files";
import type { Network } from "../../package/bindings/network";
import init from "../../package/wasm/files/files.js";
import wasmUrl from "../../package/wasm/files/files_bg.wasm?url";

const CRASH = "The browser ran out of memory, or Seedwise met a fault. Nothing is lost.";

export interface NamedBytes {
  name: string;
  bytes: ArrayBuffer;
}

/** What a request reads, besides its own fields. */
export interface Material {
  network?: Network;
  bytes?: ArrayBuffer;
  /** In place of `bytes`, for a graph that may come in several files. */
  files?: NamedBytes[];
}

async function serve(
  request: object,
  { network, bytes, files = bytes ? [{ name: "", bytes }] : [] }: Material,
  compiled?: WebAssembly.Module,
): Promise<ReturnType<typeof askFileService> & { module: WebAssembly.Module }> {
  try {
    const module =
      compiled ?? (await WebAssembly.compile(await (await fetch(wasmUrl)).arrayBuffer()));
    await init({ module_or_path: module });
    const contents = files.map(({ name, bytes }) => ({ name, bytes: new Uint8Array(bytes) }));
    const reply = askFileService(request, network, contents);
    // Unlike text, a blob reaches the page without holding up its thread.
    const answer = reply.answer as Record<string, BlobPart | undefined>;
    for (const kind of ["scenario", "export"]) answer[kind] &&= new Blob([answer[kind]]);
    return { ...reply, module };
  } catch (error) {
    const cause = error instanceof WebAssembly.RuntimeError ? CRASH : sentence(error);
    throw Object.assign(new Error(cause), error instanceof Error && { name: error.name });
  }
}

export type FilesWorker = typeof serve;

expose(serve);
