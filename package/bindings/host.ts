/** What the engine needs from its surroundings while it answers one question. */
export interface HostCalls {
  /** How many helpers can take a job now. */
  helpers(): number;
  /** `setup` is JSON, and says which graph the job is on. */
  share(helper: number, setup: string, job: Uint8Array): Promise<Uint8Array>;
  /** Puts a whole question to a helper's own engine. */
  delegate(helper: number, question: string): Promise<string>;
  /** Waits a moment for the helpers. */
  pause(): Promise<void>;
  tell(news: string): void;
  /** Gives the event loop a turn, so that a request to cancel can arrive. */
  isCancelled(): Promise<boolean>;
}

/** For an engine that works alone, and tells nobody how it is going. */
export function soloHost(isCancelled: () => Promise<boolean>): HostCalls {
  const unneeded = (): Promise<never> => Promise.reject(new Error("there are no helpers"));
  return {
    helpers: () => 0,
    share: unneeded,
    delegate: unneeded,
    pause: unneeded,
    tell: () => {},
    isCancelled,
  };
}
