import type { Network } from "./network.ts";
import {
  type Answer,
  type AskOptions,
  deliverNews,
  encodeQuestion,
  type Kind,
  type Order,
  type Params,
  type Reply,
  type Work,
} from "./protocol.ts";
import { queue } from "./queue.ts";
import type { Setup } from "./types.ts";

/** Sampling stops within a slice. Work that does not sample is stopped by force after this. */
const CANCEL_GRACE_MS = 1500;

/** The engine panicked or ran out of memory. The next question starts a fresh one. */
class EngineCrash extends Error {
  constructor(detail: string) {
    super(`The engine stopped unexpectedly and was restarted. Nothing is lost. (${detail})`);
  }
}

/** The page's side of the engine's worker. Questions are answered one at a time, in order. */
class EngineClient {
  private worker: Worker | undefined;
  private loaded: Network | undefined;
  private readonly inTurn = queue();
  private unanswered = 0;

  async ask<K extends Kind>(
    kind: K,
    params: Params<K>,
    options: AskOptions<K> = {},
  ): Promise<Answer<K>> {
    const work: Work = { kind: "ask", ...encodeQuestion(kind, params) };
    const json = await this.enqueue(work, options.signal, (news) =>
      deliverNews(kind, news, options),
    );
    return JSON.parse(json as string)[kind];
  }

  /** For a question that needs no network. If the engine is at work, a spare one answers. */
  askAtOnce<K extends Kind>(kind: K, params: Params<K>): Promise<Answer<K>> {
    if (this.unanswered === 0) return this.ask(kind, params);
    const spare = new EngineClient();
    return spare.ask(kind, params).finally(() => spare.worker?.terminate());
  }

  /** The probability of each of the network's arcs, in its order. */
  async probabilities(network: Network, setup: Setup, signal?: AbortSignal): Promise<Float64Array> {
    const rule = JSON.stringify(setup.probability);
    const work: Work = { kind: "probabilities", network, rule, seed: setup.seed };
    return (await this.enqueue(work, signal, () => {})) as Float64Array;
  }

  private enqueue(
    work: Work,
    signal: AbortSignal | undefined,
    onNews: (json: string) => void,
  ): Promise<unknown> {
    this.unanswered++;
    const turn = this.inTurn(() => {
      signal?.throwIfAborted();
      return this.send(work, signal, onNews);
    }).finally(() => this.unanswered--);
    // The caller hears of an abort at once, while the queue waits for the worker to stop.
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(signal?.reason);
      signal?.addEventListener("abort", abort);
      turn.then(resolve, reject).finally(() => signal?.removeEventListener("abort", abort));
    });
  }

  private send(
    work: Work,
    signal: AbortSignal | undefined,
    onNews: (json: string) => void,
  ): Promise<unknown> {
    this.worker ??= new Worker(new URL("./engine.worker.ts", import.meta.url), {
      type: "module",
    });
    const worker = this.worker;
    const network = work.network === this.loaded ? undefined : work.network;
    this.loaded = work.network ?? this.loaded;
    let deadline: ReturnType<typeof setTimeout> | undefined;
    const settled = new AbortController();

    return new Promise((resolve, reject) => {
      const crash = (detail: string): void => {
        worker.terminate();
        this.worker = this.loaded = undefined;
        reject(new EngineCrash(detail));
      };
      const cancel = (): void => {
        worker.postMessage({ kind: "cancel" } satisfies Order);
        deadline = setTimeout(() => crash("cancelled"), CANCEL_GRACE_MS);
      };
      signal?.addEventListener("abort", cancel, { signal: settled.signal });
      worker.onerror = (event) => {
        event.preventDefault();
        crash(event.message || "its files could not be loaded");
      };
      worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
        if (reply.kind === "done") resolve(reply.result);
        else if (reply.kind === "crashed") crash(reply.message);
        else if (reply.kind === "refused") {
          // The network itself may be what was refused.
          if (network) this.loaded = undefined;
          reject(new Error(reply.message));
        } else if (!signal?.aborted) onNews(reply.json);
      };
      const cores = navigator.hardwareConcurrency || 1;
      worker.postMessage({ ...work, network, cores } satisfies Order);
    }).finally(() => {
      settled.abort();
      clearTimeout(deadline);
    });
  }
}

export const engine: EngineClient = new EngineClient();
