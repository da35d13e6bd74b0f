import { FileService } from "../wasm/files/files.js";
import type { Network } from "./network";
import type { KeysOf, Under } from "./protocol";
import type { FilesAnswer, FilesRequest } from "./types";

export type FilesKind = KeysOf<FilesRequest>;

export interface FilesResult<K extends FilesKind> {
  answer: Under<FilesAnswer, K>;
  /** The one that the request opened. */
  network: Network | null;
}

function opened(service: FileService): Network | null {
  const columns = service.opened();
  if (!columns) return null;
  const { labels, directed, tails, heads, probabilities = null, weights } = columns;
  columns.free();
  return { labels, directed, tails, heads, probabilities, weights };
}

/** Puts one request to the files module, which must have been started. */
export function askFileService(
  request: object,
  network: Network | undefined,
  files: { name: string; bytes: Uint8Array }[],
): { answer: object; network: Network | null } {
  const service = new FileService();
  if (network) {
    const { labels, directed, tails, heads, probabilities, weights } = network;
    service.load(labels, directed, tails, heads, probabilities, weights);
  }
  for (const { name, bytes } of files) service.attach(name, bytes);
  try {
    return { answer: JSON.parse(service.ask(JSON.stringify(request))), network: opened(service) };
  } catch (error) {
    if (
      error instanceof Error &&
      !(error instanceof WebAssembly.RuntimeError) &&
      service.met_newer_release
    )
      error.name = "NewerRelease";
    throw error;
  }
}
