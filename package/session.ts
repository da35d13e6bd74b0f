// The wasm modules, run on the caller's own thread.

import type { Crew } from "../www/engine/crew";
import { loadInto } from "../www/engine/module";
import type { Network } from "../www/engine/network";
import { type Answer, encodeQuestion, type Kind, type Params } from "../www/engine/protocol";
import { queue } from "../www/engine/queue";
import type { FilesRequest, NodeId, Setup } from "../www/engine/types";
import type { FilesKind, Result } from "../www/files/client";
import { consultDesk } from "../www/files/desk";
import startEngine, { Engine } from "../www/wasm/engine/engine.js";
import startFiles from "../www/wasm/files/files.js";
import type { Contents } from "./types";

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
): Promise<Result<K>> {
  await start();
  const reply = consultDesk({ [kind]: fields }, network, bytesOf(content));
  return { answer: Reflect.get(reply.answer, kind), network: reply.network };
}

/** One network in one engine. `askFiles` has started the modules by the time there is a network. */
export class Session {
  private readonly engine = new Engine();
  private readonly inTurn = queue();
  private readonly numbers: Map<string, NodeId>;

  constructor(readonly network: Network) {
    loadInto(this.engine, network);
    this.numbers = new Map(network.labels.map((label, node) => [label, node]));
  }

  ask<K extends Kind>(
    kind: K,
    params: Omit<Params<K>, "network"> & { setup: Setup },
    signal?: AbortSignal,
  ): Promise<Answer<K>> {
    const crew: Crew = {
      helpers: () => 0,
      share: () => Promise.reject(),
      tell: () => {},
      isCancelled: () =>
        new Promise((resolve) => setTimeout(() => resolve(signal?.aborted ?? false))),
    };
    const { question } = encodeQuestion(kind, params as unknown as Params<K>);
    return this.inTurn(async () => {
      signal?.throwIfAborted();
      const json = await this.engine.ask(question, crew).finally(() => signal?.throwIfAborted());
      return JSON.parse(json)[kind];
    });
  }

  /** Refuses an unknown name, with the nearest ones. */
  async nodeNamed(name: string): Promise<NodeId> {
    return (
      this.numbers.get(name) ??
      (await askFiles("name", { name: String(name) }, this.network)).answer
    );
  }

  readonly nameOf = (node: NodeId): string => this.network.labels[node];
}
