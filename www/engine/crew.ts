import type { Network } from "./network.ts";

/** What the engine needs from its surroundings while it answers one question. */
export interface Crew {
  /** How many helpers can take a job now. */
  helpers(): number;
  share(helper: number, job: Uint8Array): Promise<Uint8Array>;
  tell(news: string): void;
  /** Gives the event loop a turn, so that a request to cancel can arrive. */
  isCancelled(): Promise<boolean>;
}

export type HelperOrder = { module: WebAssembly.Module; network: Network } | Uint8Array;

const MOST_HELPERS = 7;
/** Each helper holds its own copy of the graph, at about 40 bytes an arc. */
const ARCS_FOR_ALL_HELPERS = 3_500_000;

/**
 * Workers that draw samples for the engine. They start when there is first enough work to share,
 * and join in as they become ready: results do not depend on how many there are.
 */
export class Helpers {
  private workers: Worker[] | undefined;
  private readonly ready: Worker[] = [];

  constructor(
    private readonly module: WebAssembly.Module,
    private readonly network: Network,
    private readonly cores: number,
  ) {}

  count(): number {
    const affordable = Math.max(1, Math.floor(ARCS_FOR_ALL_HELPERS / this.network.tails.length));
    const length = Math.min(this.cores - 1, MOST_HELPERS, affordable);
    this.workers ??= Array.from({ length }, () => this.start());
    return this.ready.length;
  }

  share(helper: number, job: Uint8Array): Promise<Uint8Array> {
    const worker = this.ready[helper];
    return new Promise((resolve) => {
      worker.onmessage = (event: MessageEvent<Uint8Array>) => resolve(event.data);
      worker.postMessage(job, [job.buffer]);
    });
  }

  stop(): void {
    for (const worker of this.workers ?? []) worker.terminate();
  }

  /** An error in a helper is left to rise to this worker, and from there to the page. */
  private start(): Worker {
    const worker = new Worker(new URL("./helper.worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = () => this.ready.push(worker);
    worker.postMessage({ module: this.module, network: this.network } satisfies HelperOrder);
    return worker;
  }
}
