import { transfer } from "comlink";
import type { Network } from "../../package/bindings/network";
import { type Connection, connect, ignoreFailure } from "./connection";
import type { HelperWorker } from "./helper.worker";

type Helper = Connection<HelperWorker>;

const MOST_HELPERS = 7;
/** Each helper holds its own copy of the graph, at about 40 bytes an arc. */
const ARCS_FOR_ALL_HELPERS = 3_500_000;

/**
 * Workers that draw samples for the engine. They start when there is first enough work to share,
 * and join in as they become ready: results do not depend on how many there are.
 */
export class Helpers {
  private workers: Helper[] | undefined;
  private readonly ready: Helper[] = [];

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
    return this.ready[helper].call((service) => service.draw(transfer(job, [job.buffer])));
  }

  stop(): void {
    for (const worker of this.workers ?? []) worker.stop();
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
