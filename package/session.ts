// The wasm modules, run on the caller's own thread.

import { loadInto } from "./bindings/engine";
import { askFileService, type FilesKind, type FilesResult } from "./bindings/files";
import { soloHost } from "./bindings/host";
import type { Network } from "./bindings/network";
import {
  type Answer,
  encodeQuestion,
  type KeysOf,
  type Kind,
  type Under,
} from "./bindings/protocol";
import { queue } from "./bindings/queue";
import type {
  EngineRequest,
  FilesRequest,
  LibraryAnswer,
  LibraryRequest,
  NodeId,
  People,
  Setup,
} from "./bindings/types";
import type { Contents } from "./types";
import startEngine, { Engine } from "./wasm/engine/engine.js";
import startFiles from "./wasm/files/files.js";

export type LibraryReply<K extends KeysOf<LibraryRequest>> = Under<LibraryAnswer, K>;

/** Many short questions would otherwise never let a timer, or an abort, have its turn. */
const MILLISECONDS_BETWEEN_TURNS = 50;

let started: Promise<unknown> | undefined;

function start(): Promise<unknown> {
  started ??= Promise.all([startEngine(), startFiles()]);
  return started;
}

function bytesOf(content: Contents): Uint8Array {
  if (typeof content === "string") return new TextEncoder().encode(content);
  if (ArrayBuffer.isView(content))
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  if (content instanceof ArrayBuffer) return new Uint8Array(content);
  throw new TypeError("give a file's contents: a string, a Uint8Array or an ArrayBuffer");
}

export async function askFiles<K extends FilesKind>(
  kind: K,
  fields: Extract<FilesRequest, Record<K, unknown>>[K],
  network?: Network,
  content: Contents = "",
): Promise<FilesResult<K>> {
  await start();
  const reply = askFileService({ [kind]: fields }, network, [
    { name: "", bytes: bytesOf(content) },
  ]);
  return { answer: Reflect.get(reply.answer, kind), network: reply.network };
}

/** One network in one engine. `askFiles` has started the modules by the time there is a network. */
export class Session {
  private readonly engine = new Engine();
  private readonly inTurn = queue();
  private lastTurn = performance.now();
  private readonly numbers: Map<string, NodeId>;

  /** `people` is what came with the network in a table of people. */
  constructor(
    readonly network: Network,
    readonly people?: People,
  ) {
    loadInto(this.engine, network);
    this.numbers = new Map(network.labels.map((label, node) => [label, node]));
  }

  ask<K extends Kind>(
    kind: K,
    params: Under<EngineRequest, K> & { setup: Setup },
    signal?: AbortSignal,
  ): Promise<Answer<K>> {
    const host = soloHost(
      () => new Promise((resolve) => setTimeout(() => resolve(signal?.aborted ?? false))),
    );
    const { question } = encodeQuestion(kind, params);
    return this.inTurn(async () => {
      if (performance.now() - this.lastTurn > MILLISECONDS_BETWEEN_TURNS) {
        await host.isCancelled();
        this.lastTurn = performance.now();
      }
      signal?.throwIfAborted();
      const json = await this.engine.ask(question, host).finally(() => signal?.throwIfAborted());
      return JSON.parse(json)[kind];
    });
  }

  async askLibrary<K extends KeysOf<LibraryRequest>>(
    kind: K,
    fields: Under<LibraryRequest, K>,
    setup: Setup,
    signal?: AbortSignal,
  ): Promise<LibraryReply<K>> {
    const request = { [kind]: fields } as unknown as LibraryRequest;
    return Reflect.get(await this.ask("library", { ...request, setup }, signal), kind);
  }

  /** For where there is no waiting for a looser match. */
  exactly(name: string): NodeId {
    const node = this.numbers.get(name);
    if (node === undefined) throw new Error(`the graph has no node called "${name}"`);
    return node;
  }

  /** Refuses an unknown name, with the nearest ones. */
  async nodesNamed(names: readonly string[]): Promise<NodeId[]> {
    const exact = names.flatMap((name) => this.numbers.get(name) ?? []);
    if (exact.length === names.length) return exact;
    return (await askFiles("nodes", { names: names.map(String) }, this.network)).answer;
  }

  async nodeNamed(name: string): Promise<NodeId> {
    return (await this.nodesNamed([name]))[0];
  }

  /** The same row, with a name for its node. */
  readonly named = <Row extends { node: NodeId }>(
    row: Row,
  ): Omit<Row, "node"> & { node: string } => ({
    ...row,
    node: this.nameOf(row.node),
  });

  readonly nameOf = (node: NodeId): string => this.network.labels[node];
}
