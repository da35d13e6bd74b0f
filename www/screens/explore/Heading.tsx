import type { ComponentChildren, JSX } from "preact";
import type { Policy } from "../../../package/bindings/types";
import { isolate, people, plural } from "../../design/format";
import { structureOf } from "../../parts/graph/structure";
import { examples } from "../../state/examples";
import { POLICIES } from "../../state/policies";
import { type OpenScenario, step } from "../../state/scenario";
import { PITCH } from "./Invitation";
import { isFirstVisit, isSetupShown } from "./setupShown";

interface Props {
  scenario: OpenScenario;
  /** The one policy on show. */
  policy?: Policy;
  /** Buttons. */
  children?: ComponentChildren;
}

export function Heading({ scenario, policy, children }: Props): JSX.Element {
  const { title, network } = scenario;
  const { strength } = scenario.setup;
  const example = examples.value.find(({ id }) => id === scenario.example?.id);
  const edges = plural(
    structureOf(network).edges.length,
    network.directed ? "directed edge" : "edge",
  );
  const isInviting = isFirstVisit.value && !isSetupShown.value;
  const named = policy && !(isInviting && step.value === 0) && POLICIES[policy];
  return (
    <header class="heading" data-inviting={isInviting}>
      <h1>{isolate(title)}</h1>
      <p class="heading-policy" data-testid="policy">
        {named && (
          <>
            <strong>{named.name}</strong> <span>{named.gloss}</span>
          </>
        )}
      </p>
      <div class="row">{children}</div>
      <p class="hint">
        {example?.summary ?? `${people(network.labels.length)} and ${edges}.`}{" "}
        {strength &&
          `Each probability is multiplied by ${strength.low === strength.high ? `a strength of ${strength.low}` : `a hidden strength, from ${strength.low} to ${strength.high}`}. `}
        {!isInviting && <span class="credit">{example?.credit}</span>}
      </p>
      {isInviting && <p class="pitch">{PITCH}</p>}
    </header>
  );
}
