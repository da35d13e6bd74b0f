import { transfer } from "comlink";
import type { Network } from "../../package/bindings/network";
import { type Connection, connect, ignoreFailure } from "./connection";
import type { HelperWorker } from "./helper.worker";

type Helper = Connection<HelperWorker>;

const MOST_HELPERS = 7;
/** Each helper holds its own copy of the graph, at about 40 bytes an arc. */
const ARCS_FOR_ALL_HELPERS = 3_500_000;

/**
 * Workers that draw samples or play worlds for the engine. They start when there is first enough work to share,
 * and join in as they become ready: results do not depend on how many there are.
 */
export class Helpers {
  private workers: Helper[] | undefined;
  private ready: Helper[] = [];
  private setups: (string | undefined)[] = [];
  private unanswered = 0;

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

  share(helper: number, setup: string, job: Uint8Array): Promise<Uint8Array> {
    // A set-up may hold everyone's worth, so it crosses only when it has changed.
    const changed = this.setups[helper] === setup ? undefined : setup;
    this.setups[helper] = setup;
    return this.ready[helper].call((service) => service.draw(changed, transfer(job, [job.buffer])));
  }

  async delegate(helper: number, question: string): Promise<string> {
    this.setups[helper] = undefined;
    this.unanswered++;
    try {
      return await this.ready[helper].call((service) => service.ask(question));
    } finally {
      this.unanswered--;
    }
  }

  /** Ends helpers that are still on a question that was given up. Others start when needed. */
  abandon(): void {
    if (this.unanswered > 0) this.stop();
  }

  stop(): void {
    for (const worker of this.workers ?? []) worker.stop();
    [this.workers, this.ready, this.setups] = [undefined, [], []];
  }

  /** One that fails to start is done without. */
  private start(): Helper {
    const helper = connect<HelperWorker>(
      new Worker(new URL("./helper.worker.ts", import.meta.url), { type: "module" }),
    );
    helper
      .call((service) => service.start(this.module, this.network))
      .then(() => this.ready.push(helper), ignoreFailure);
    return helper;
  }
}
