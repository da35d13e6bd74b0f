/** What the engine needs from its surroundings while it answers one question. */
export interface HostCalls {
  /** How many helpers can take a job now. */
  helpers(): number;
  share(helper: number, job: Uint8Array): Promise<Uint8Array>;
  tell(news: string): void;
  /** Gives the event loop a turn, so that a request to cancel can arrive. */
  isCancelled(): Promise<boolean>;
}
