import { proxy, type Remote } from "comlink";
import type { Network } from "../../package/bindings/network";
import {
  type Answer,
  type AskOptions,
  deliverNews,
  encodeQuestion,
  type Kind,
  type Params,
} from "../../package/bindings/protocol";
import { queue } from "../../package/bindings/queue";
import type { Setup } from "../../package/bindings/types";
import {
  type Connection,
  connect,
  ignoreFailure,
  unlessAborted,
  WorkerFailure,
} from "./connection";
import type { Context, EngineWorker } from "./engine.worker";

/** Sampling stops within a slice. Work that does not sample is stopped by force after this. */
const CANCEL_GRACE_MS = 1500;

/** The first screen loads a small build of the engine, which answers these on one core. */
const OPENING: Kind[] = [
  "examples",
  "example",
  "luck",
  "problem",
  "timing",
  "vet",
  "run",
  "baseline",
  "audience",
  "poll",
];
const MOST_NODES_IN_OPENING = 20;

type Work<Value> = (service: Remote<EngineWorker>, context: Context) => Promise<Value>;

/** The engine panicked or ran out of memory. The next question starts a fresh one. */
class EngineCrash extends Error {
  constructor(detail: string) {
    super(`The engine stopped unexpectedly and was restarted. Nothing is lost. (${detail})`);
  }
}

/** The page's side of the engine's worker. Questions are answered one at a time, in order. */
class EngineClient {
  private worker: Connection<EngineWorker> | undefined;
  private loaded: Network | undefined;
  private readonly inTurn = queue();
  private unanswered = 0;
  private isOpening = true;

  async ask<K extends Kind>(
    kind: K,
    params: Params<K>,
    options: AskOptions<K> = {},
  ): Promise<Answer<K>> {
    const { network, question } = encodeQuestion(kind, params);
    // News travels on a channel of its own, and so may come after the answer that outdates it.
    let isAnswered = false;
    const tell = (news: string): void => {
      if (!isAnswered && !options.signal?.aborted) deliverNews(kind, news, options);
    };
    const json = await this.enqueue(
      network,
      OPENING.includes(kind),
      options.signal,
      (service, context) => service.ask(context, question, proxy(tell)),
    ).finally(() => {
      isAnswered = true;
    });
    return JSON.parse(json)[kind];
  }

  /** For a question that needs no network. If the engine is at work, a spare one answers. */
  askAtOnce<K extends Kind>(kind: K, params: Params<K>): Promise<Answer<K>> {
    if (this.unanswered === 0) return this.ask(kind, params);
    const spare = new EngineClient();
    return spare.ask(kind, params).finally(() => spare.worker?.stop());
  }

  /** The probability of each of the network's arcs, in its order. */
  async probabilities(network: Network, setup: Setup, signal?: AbortSignal): Promise<Float64Array> {
    return this.enqueue(network, true, signal, (service, context) =>
      service.probabilities(context, JSON.stringify(setup)),
    );
  }

  /** The caller hears of an abort at once, while the queue waits for the worker to stop. */
  private enqueue<Value>(
    network: Network | undefined,
    suitsOpening: boolean,
    signal: AbortSignal | undefined,
    work: Work<Value>,
  ): Promise<Value> {
    return unlessAborted(signal, () => {
      this.unanswered++;
      const isSmall = (network?.labels.length ?? 0) <= MOST_NODES_IN_OPENING;
      return this.inTurn(() => {
        if (!suitsOpening || !isSmall) this.leaveOpening();
        return this.send(network, signal, work);
      }).finally(() => this.unanswered--);
    });
  }

  private leaveOpening(): void {
    if (!this.isOpening) return;
    this.worker?.stop();
    [this.isOpening, this.worker, this.loaded] = [false, undefined, undefined];
  }

  private async send<Value>(
    wanted: Network | undefined,
    signal: AbortSignal | undefined,
    work: Work<Value>,
  ): Promise<Value> {
    signal?.throwIfAborted();
    this.worker ??= connect<EngineWorker>(
      new Worker(new URL("./engine.worker.ts", import.meta.url), { type: "module" }),
    );
    const worker = this.worker;
    const network = wanted === this.loaded ? undefined : wanted;
    this.loaded = wanted ?? this.loaded;
    let deadline: ReturnType<typeof setTimeout> | undefined;
    const cancel = (): void => {
      worker.call((service) => service.cancel()).catch(ignoreFailure);
      deadline = setTimeout(() => worker.stop("cancelled"), CANCEL_GRACE_MS);
    };
    signal?.addEventListener("abort", cancel);
    try {
      const cores = navigator.hardwareConcurrency || 1;
      return await worker.call((service) =>
        work(service, { network, cores, isOpening: this.isOpening }),
      );
    } catch (error) {
      // The network itself may be what was refused.
      if (network) this.loaded = undefined;
      if (!(error instanceof WorkerFailure)) throw error;
      this.worker = this.loaded = undefined;
      throw new EngineCrash(error.message);
    } finally {
      signal?.removeEventListener("abort", cancel);
      clearTimeout(deadline);
    }
  }
}

export const engine: EngineClient = new EngineClient();
