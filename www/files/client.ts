import type { Network } from "../engine/network";
import type { KeysOf, Under } from "../engine/protocol";
import type { FilesAnswer, FilesRequest } from "../engine/types";

export type FilesKind = KeysOf<FilesRequest>;

/** What a request reads, besides its own fields. */
export interface Material {
  network?: Network;
  bytes?: ArrayBuffer;
}

export interface Order extends Material {
  request: object;
}

export type Reply = { error: string } | { answer: object; network: Network | null };

export interface Result<K extends FilesKind> {
  answer: K extends "scenario" | "export" ? Blob : Under<FilesAnswer, K>;
  /** The one that the request opened. */
  network: Network | null;
}

/** Each request has a worker of its own, so that a large file's memory is freed afterwards. */
export function askFiles<K extends FilesKind>(
  kind: K,
  fields: Under<FilesRequest, K>,
  material: Material = {},
  signal?: AbortSignal,
): Promise<Result<K>> {
  const worker = new Worker(new URL("./files.worker.ts", import.meta.url), { type: "module" });
  return new Promise<Result<K>>((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error("The code that handles files could not be loaded. Check the connection."));
    };
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("error" in data) reject(new Error(data.error));
      else resolve({ answer: Reflect.get(data.answer, kind), network: data.network });
    };
    worker.postMessage({ ...material, request: { [kind]: fields } } satisfies Order);
  }).finally(() => worker.terminate());
}
