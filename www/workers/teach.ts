import type { Network } from "../../package/bindings/network";
import type { AskOptions, KeysOf, Under } from "../../package/bindings/protocol";
import type { Setup, TeachAnswer, TeachRequest } from "../../package/bindings/types";
import { engine } from "./engine";

export type Topic = KeysOf<TeachRequest>;
export type Asked<T extends Topic> = Under<TeachRequest, T>;
export type Taught<T extends Topic> = Under<TeachAnswer, T>;

export interface Instance {
  network: Network;
  setup: Setup;
}

/** Puts one of the lessons' or the game's questions to the engine. */
export async function teach<T extends Topic>(
  topic: T,
  { network, setup }: Instance,
  asked: Asked<T>,
  options?: AskOptions<"teach">,
): Promise<Taught<T>> {
  const request = { [topic]: asked } as unknown as TeachRequest;
  const answer = await engine.ask("teach", { network, setup, ...request }, options);
  return (answer as Record<Topic, unknown>)[topic] as Taught<T>;
}
