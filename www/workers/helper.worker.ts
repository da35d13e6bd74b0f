import { expose, transfer } from "comlink";
import { loadInto } from "../../package/bindings/engine";
import { soloHost } from "../../package/bindings/host";
import type { Network } from "../../package/bindings/network";
import { queue } from "../../package/bindings/queue";
import { Engine, initSync } from "../../package/wasm/engine/engine.js";

import { raisePanics } from "./panics";

let engine: Engine;
const inTurn = queue();
// A helper whose work is no longer wanted is ended from outside.
const host = soloHost(async () => false);

const service = {
  start(module: WebAssembly.Module, network: Network): void {
    initSync({ module });
    engine = new Engine();
    loadInto(engine, network);
  },

  draw(setup: string | undefined, job: Uint8Array): Uint8Array {
    const tally = engine.draw(setup, job);
    return transfer(tally, [tally.buffer]);
  },

  ask: (question: string): Promise<string> => inTurn(() => engine.ask(question, host)),
};

export type HelperWorker = typeof service;

raisePanics();
expose(service);
