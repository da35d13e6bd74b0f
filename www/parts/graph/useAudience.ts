import type { Network } from "../../../package/bindings/network";
import type { Audience, Seeding, Setup } from "../../../package/bindings/types";
import { useEngine } from "../../state/useAnswer";
import { useRetained } from "../../state/useRetained";

/** Whom the seeds of a seeding would reach. The last answer stays until the next is in. */
export function useAudience(
  { network, setup }: { network: Network; setup?: Setup },
  seeding: Seeding | null,
): Audience | undefined {
  const { value } = useEngine("audience", setup && seeding && { network, setup, seeding });
  return useRetained(value, [seeding === null]);
}
