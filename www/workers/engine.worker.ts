import { expose } from "comlink";
import { loadInto, sentence } from "../../package/bindings/engine";
import type { HostCalls } from "../../package/bindings/host";
import type { Network } from "../../package/bindings/network";
import init, { Engine } from "../../package/wasm/engine/engine.js";
import wasmUrl from "../../package/wasm/engine/engine_bg.wasm?url";
import initOpening, { Engine as Opening } from "../../package/wasm/opening/opening.js";
import openingUrl from "../../package/wasm/opening/opening_bg.wasm?url";
import { Helpers } from "./helpers";
import { raisePanics } from "./panics";

/** A network comes only when it has changed. */
export interface Context {
  network?: Network;
  cores: number;
  /** Whether the small build of the engine will do. It must be the same in every call. */
  isOpening: boolean;
}

async function start(isOpening: boolean): Promise<{ module: WebAssembly.Module; engine: Engine }> {
  const response = await fetch(isOpening ? openingUrl : wasmUrl);
  // Not compileStreaming, which refuses a server that does not know wasm's media type.
  const module = await WebAssembly.compile(await response.arrayBuffer());
  await (isOpening ? initOpening : init)({ module_or_path: module });
  return { module, engine: isOpening ? new Opening() : new Engine() };
}

let started: ReturnType<typeof start> | undefined;
let network: Network | undefined;
let helpers: Helpers | undefined;
let cancelled = false;

// Unlike a timer, a message to oneself is not delayed.
const turns = new MessageChannel();

const host: Omit<HostCalls, "tell"> = {
  helpers: () => helpers?.count() ?? 0,
  share: (helper, setup, job) => helpers?.share(helper, setup, job) ?? Promise.reject(),
  delegate: (helper, question) => helpers?.delegate(helper, question) ?? Promise.reject(),
  pause: () => new Promise((resolve) => setTimeout(resolve, 2)),
  isCancelled: () =>
    new Promise((resolve) => {
      turns.port1.onmessage = () => resolve(cancelled);
      turns.port2.postMessage(null);
    }),
};

async function serve<Value>(
  context: Context,
  work: (engine: Engine) => Value | Promise<Value>,
): Promise<Value> {
  cancelled = false;
  started ??= start(context.isOpening);
  const { module, engine } = await started.catch(crash);
  try {
    if (context.network) {
      network = context.network;
      helpers?.stop();
      helpers = context.isOpening ? undefined : new Helpers(module, network, context.cores);
      loadInto(engine, network);
    }
    return await work(engine);
  } catch (error) {
    if (error instanceof WebAssembly.RuntimeError) return crash(error);
    throw new Error(sentence(error));
  } finally {
    helpers?.abandon();
  }
}

/** Raises the error to the page, which ends this worker. The call is never answered. */
function crash(error: unknown): Promise<never> {
  reportError(error);
  return new Promise(() => {});
}

/** Questions, news and answers are JSON, which crosses faster than objects. */
const service = {
  ask: (context: Context, question: string, tell: (news: string) => void): Promise<string> =>
    serve(context, (engine) =>
      engine.ask(question, { ...host, tell: (news: string) => void tell(news) }),
    ),

  probabilities: (context: Context, setup: string): Promise<Float64Array> =>
    serve(context, (engine) => {
      const { tails = new Uint32Array(), heads = new Uint32Array() } = network ?? {};
      return engine.probabilities(setup, tails, heads);
    }),

  cancel(): void {
    cancelled = true;
  },
};

export type EngineWorker = typeof service;

raisePanics();
expose(service);
