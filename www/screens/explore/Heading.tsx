import type { ComponentChildren, JSX } from "preact";
import { people, plural } from "../../design/format";
import { structureOf } from "../../parts/graph/structure";
import { examples } from "../../state/examples";
import type { OpenScenario } from "../../state/scenario";

interface Props {
  scenario: OpenScenario;
  /** Buttons. */
  children?: ComponentChildren;
}

export function Heading({ scenario, children }: Props): JSX.Element {
  const { title, network } = scenario;
  const example = examples.value.find(({ id }) => id === scenario.example?.id);
  const edges = plural(
    structureOf(network).edges.length,
    network.directed ? "directed edge" : "edge",
  );
  return (
    <header class="heading">
      <h1>{title}</h1>
      <div class="row">{children}</div>
      <p class="hint">
        {example?.summary ?? `${people(network.labels.length)} and ${edges}.`} {example?.credit}
      </p>
    </header>
  );
}
