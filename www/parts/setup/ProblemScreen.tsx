import type { ComponentChildren, JSX } from "preact";
import type { Overview } from "../../../package/bindings/types";
import type { OpenScenario } from "../../state/scenario";
import { useCancellable } from "../../state/useCancellable";
import { engine } from "../../workers/engine";
import { SetupPanel } from "./SetupPanel";
import "./ProblemScreen.css";

interface Props {
  scenario: OpenScenario;
  heading: ComponentChildren;
  isPlanning?: boolean;
  /** The screen's own content, once the targets are known. */
  children: (overview: Overview) => ComponentChildren;
}

/** A screen that works on the open graph, targets and costs, with their set-up at its side. */
export function ProblemScreen({ scenario, heading, isPlanning, children }: Props): JSX.Element {
  const { network, setup } = scenario;
  const [overview = null, preparing] = useCancellable(
    "Choosing the targets",
    (signal) => engine.ask("problem", { network, setup }, { signal }),
    [network, setup],
  );
  return (
    <div class="problem-screen">
      <div class="stack">
        {heading}
        {overview ? children(overview) : preparing}
      </div>
      <section aria-label="Set-up">
        <SetupPanel scenario={scenario} overview={overview} isPlanning={isPlanning} problemOnly />
      </section>
    </div>
  );
}
