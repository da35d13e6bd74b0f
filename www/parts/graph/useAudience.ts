import { useRef } from "preact/hooks";
import type { Network } from "../../../package/bindings/network";
import type { Audience, Outlook, Setup } from "../../../package/bindings/types";
import { useAnswer } from "../../state/useAnswer";
import { engine } from "../../workers/engine";

/** Whom the seeds of an outlook would reach. The last answer stays until the next is in. */
export function useAudience(
  { network, setup }: { network: Network; setup?: Setup },
  outlook: Outlook | null,
): Audience | undefined {
  const { value } = useAnswer(
    (signal) =>
      setup && outlook ? engine.ask("audience", { network, setup, outlook }, { signal }) : null,
    [network, setup, JSON.stringify(outlook)],
  );
  const latest = useRef(value);
  latest.current = outlook ? (value ?? latest.current) : undefined;
  return latest.current;
}
