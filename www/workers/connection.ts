// The one way in which the page talks to a worker: it calls what the worker exposes with Comlink.

import { type Remote, wrap } from "comlink";

/** The worker could not start, threw outside a call, or was stopped. */
export class WorkerFailure extends Error {}

export interface Connection<Service> {
  /** Rejects with a `WorkerFailure` if the worker ends before it answers. */
  call: <Value>(work: (service: Remote<Service>) => Promise<Value>) => Promise<Value>;
  stop: (cause?: string) => void;
}

export function connect<Service>(worker: Worker): Connection<Service> {
  const service = wrap<Service>(worker);
  const ended = new AbortController();
  const stop = (cause = "it was stopped"): void => {
    worker.terminate();
    ended.abort(new WorkerFailure(cause));
  };
  worker.onerror = (event) => {
    event.preventDefault();
    stop(event.message || "its files could not be loaded");
  };
  return { stop, call: (work) => unlessAborted(ended.signal, () => work(service)) };
}

/** Rejects with the signal's reason as soon as it is aborted, whatever becomes of the work. */
export function unlessAborted<Value>(
  signal: AbortSignal | undefined,
  work: () => Promise<Value>,
): Promise<Value> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener("abort", abort);
    work()
      .then(resolve, reject)
      .finally(() => signal?.removeEventListener("abort", abort));
  });
}

/** For a caller to whom the end of its own worker is no news. */
export function ignoreFailure(error: unknown): undefined {
  if (!(error instanceof WorkerFailure)) throw error;
}
