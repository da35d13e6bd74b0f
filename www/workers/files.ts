import type { FilesKind, FilesResult } from "../../package/bindings/files";
import type { Network } from "../../package/bindings/network";
import type { Under } from "../../package/bindings/protocol";
import type { FilesRequest } from "../../package/bindings/types";
import { connect, unlessAborted, WorkerFailure } from "./connection";
import type { FilesWorker, Material } from "./files.worker";

export type { NamedBytes } from "./files.worker";

const UNLOADED = "The code that handles files could not be loaded. Check the connection.";

type Result<K extends FilesKind> = K extends "scenario" | "export"
  ? { answer: Blob; network: Network | null }
  : FilesResult<K>;

/** Compiled by the first worker, and handed to each later one. */
let compiled: WebAssembly.Module | undefined;

/** Each request has a worker of its own, so that a large file's memory is freed afterwards. */
export async function askFiles<K extends FilesKind>(
  kind: K,
  fields: Under<FilesRequest, K>,
  material: Material = {},
  signal?: AbortSignal,
): Promise<Result<K>> {
  const worker = connect<FilesWorker>(
    new Worker(new URL("./files.worker.ts", import.meta.url), { type: "module" }),
  );
  try {
    const { answer, network, module } = await unlessAborted(signal, () =>
      worker.call((serve) => serve({ [kind]: fields }, material, compiled)),
    );
    compiled ??= module;
    const own: unknown = Reflect.get(answer, kind);
    return { answer: own, network } as Result<K>;
  } catch (error) {
    throw error instanceof WorkerFailure ? new Error(UNLOADED) : error;
  } finally {
    worker.stop();
  }
}
