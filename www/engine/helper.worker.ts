import { Engine, initSync } from "../wasm/engine/engine.js";
import type { HelperOrder } from "./crew.ts";
import { loadInto } from "./module.ts";

let engine: Engine;

self.onmessage = ({ data: order }: MessageEvent<HelperOrder>) => {
  if (order instanceof Uint8Array) {
    const tally = engine.draw(order);
    self.postMessage(tally, { transfer: [tally.buffer] });
    return;
  }
  initSync({ module: order.module });
  engine = new Engine();
  loadInto(engine, order.network);
  self.postMessage("ready");
};
