import init, { Engine } from "../wasm/engine/engine.js";
import wasmUrl from "../wasm/engine/engine_bg.wasm?url";
import { type Crew, Helpers } from "./crew.ts";
import { loadInto, sentence } from "./module.ts";
import type { Network } from "./network.ts";
import type { Order, Reply } from "./protocol.ts";

const reply = (message: Reply): void => self.postMessage(message);

// Not compileStreaming, which refuses a server that does not know wasm's media type.
const started = fetch(wasmUrl).then(async (response) => {
  const module = await WebAssembly.compile(await response.arrayBuffer());
  await init({ module_or_path: module });
  return { module, engine: new Engine() };
});

let network: Network | undefined;
let helpers: Helpers | undefined;
let cancelled = false;

// Unlike a timer, a message to oneself is not delayed.
const turns = new MessageChannel();

const crew: Crew = {
  helpers: () => helpers?.count() ?? 0,
  share: (helper, job) => helpers?.share(helper, job) ?? Promise.reject(),
  tell: (json) => reply({ kind: "news", json }),
  isCancelled: () =>
    new Promise((resolve) => {
      turns.port1.onmessage = () => resolve(cancelled);
      turns.port2.postMessage(null);
    }),
};

async function obey(order: Exclude<Order, { kind: "cancel" }>): Promise<void> {
  const { module, engine } = await started;
  try {
    if (order.network) {
      network = order.network;
      helpers?.stop();
      helpers = new Helpers(module, network, order.cores);
      loadInto(engine, network);
    }
    const { tails = new Uint32Array(), heads = new Uint32Array() } = network ?? {};
    const result =
      order.kind === "ask"
        ? await engine.ask(order.question, crew)
        : engine.probabilities(order.rule, order.seed, tails, heads);
    reply({ kind: "done", result });
  } catch (error) {
    if (error instanceof WebAssembly.RuntimeError) throw error;
    reply({ kind: "refused", message: sentence(error) });
  }
}

self.onmessage = ({ data: order }: MessageEvent<Order>) => {
  cancelled = order.kind === "cancel";
  if (order.kind !== "cancel") void obey(order);
};

self.addEventListener("unhandledrejection", (event) => {
  reply({ kind: "crashed", message: String(event.reason) });
});
