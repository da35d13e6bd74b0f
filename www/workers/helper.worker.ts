import { expose, transfer } from "comlink";
import { loadInto } from "../../package/bindings/engine";
import type { Network } from "../../package/bindings/network";
import { Engine, initSync } from "../../package/wasm/engine/engine.js";

let engine: Engine;

const service = {
  start(module: WebAssembly.Module, network: Network): void {
    initSync({ module });
    engine = new Engine();
    loadInto(engine, network);
  },

  draw(job: Uint8Array): Uint8Array {
    const tally = engine.draw(job);
    return transfer(tally, [tally.buffer]);
  },
};

export type HelperWorker = typeof service;

expose(service);
