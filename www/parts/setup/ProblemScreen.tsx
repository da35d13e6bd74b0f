import type { ComponentChildren, JSX } from "preact";
import type { Network } from "../../../package/bindings/network";
import type { Overview, Setup } from "../../../package/bindings/types";
import { useCancellable } from "../../state/useCancellable";
import { engine } from "../../workers/engine";
import "./ProblemScreen.css";

/** The targets and their costs, or else progress. With no set-up, nothing is asked. */
export function useOverview(network: Network, setup: Setup | null): [Overview | null, JSX.Element] {
  const [overview = null, preparing] = useCancellable(
    "Choosing the targets",
    (signal) => setup && engine.ask("problem", { network, setup }, { signal }),
    [network, setup],
  );
  return [overview, preparing];
}

interface Props {
  heading: ComponentChildren;
  /** The fields that set the problem up. */
  side: ComponentChildren;
  /** On a narrow screen, puts the fields before the content. */
  isAsking?: boolean;
  children: ComponentChildren;
}

/** A screen that works on the open graph, targets and costs, with their set-up at its side. */
export function ProblemScreen({ heading, side, isAsking, children }: Props): JSX.Element {
  return (
    <div class="problem-screen" data-asking={isAsking}>
      {heading}
      <div class="stack">{children}</div>
      <section aria-label="Set-up">{side}</section>
    </div>
  );
}
