import { useRef } from "preact/hooks";
import type { Network } from "../../../package/bindings/network";
import type { Audience, Seeding, Setup } from "../../../package/bindings/types";
import { useAnswer } from "../../state/useAnswer";
import { engine } from "../../workers/engine";

/** Whom the seeds of a seeding would reach. The last answer stays until the next is in. */
export function useAudience(
  { network, setup }: { network: Network; setup?: Setup },
  seeding: Seeding | null,
): Audience | undefined {
  const { value } = useAnswer(
    (signal) =>
      setup && seeding ? engine.ask("audience", { network, setup, seeding }, { signal }) : null,
    [network, setup, JSON.stringify(seeding)],
  );
  const latest = useRef(value);
  latest.current = seeding ? (value ?? latest.current) : undefined;
  return latest.current;
}
