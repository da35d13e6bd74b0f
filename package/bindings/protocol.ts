import type { Network } from "./network";
import type { EngineAnswer, EngineNews, EngineRequest, Progress, Setup } from "./types";

export type KeysOf<Union> = Union extends unknown ? keyof Union : never;
export type Under<Union, Key extends PropertyKey> =
  Union extends Record<Key, infer Value> ? Value : never;

export type Kind = KeysOf<EngineRequest>;
export type Answer<K extends Kind> = Under<EngineAnswer, K>;
export type Params<K extends Kind> = Under<EngineRequest, K> &
  (K extends "examples" | "example" | "luck" ? unknown : { network: Network; setup: Setup });

export interface AskOptions<K extends Kind> {
  /** Aborting rejects with the signal's reason. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** For a run, the steps since the last call. For others, the result so far. */
  onPartial?: (partial: Under<EngineNews, K>) => void;
}

export function encodeQuestion(
  kind: Kind,
  params: object,
): { network?: Network; question: string } {
  const { network, setup, ...fields } = params as { network?: Network; setup?: Setup };
  return { network, question: JSON.stringify({ setup, request: { [kind]: fields } }) };
}

export function deliverNews<K extends Kind>(kind: K, json: string, options: AskOptions<K>): void {
  const news = JSON.parse(json);
  if ("progress" in news) options.onProgress?.(news.progress);
  else options.onPartial?.(news[kind]);
}
