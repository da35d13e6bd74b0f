import type { ComponentChildren, JSX } from "preact";
import { isolate, people, plural } from "../../design/format";
import { lazy } from "../../design/lazy";
import { structureOf } from "../../parts/graph/structure";
import { profileOf } from "../../parts/player/profile";
import { isFirstTurn, isFree, type Trace } from "../../parts/player/trace";
import { examples } from "../../state/examples";
import { hasMadeUpFees } from "../../state/fees";
import { isThreshold } from "../../state/model";
import { type OpenScenario, rival, step } from "../../state/scenario";
import { PITCH } from "./Invitation";
import { isFirstVisit, isSetupShown } from "./setupShown";

const Caveats = lazy(async () => (await import("./Caveats")).Caveats);
const MadeUpFees = lazy(async () => (await import("./MadeUpFees")).MadeUpFees);

interface Props {
  scenario: OpenScenario;
  trace: Trace;
  /** Buttons. */
  children?: ComponentChildren;
}

export function Heading({ scenario, trace, children }: Props): JSX.Element {
  const { title, network } = scenario;
  const { strength } = scenario.setup;
  const example = examples.value.find(({ id }) => id === scenario.example?.id);
  const edges = plural(
    structureOf(network).edges.length,
    network.directed ? "directed edge" : "edge",
  );
  const isInviting = isFirstVisit.value && !isSetupShown.value;
  const named = !rival.value && !(isInviting && isFirstTurn(trace, step.value)) && profileOf(trace);
  const contestants = [profileOf(trace)?.contestant ?? [], rival.value ?? []].flat();
  const about = isInviting ? example?.credit : example?.summary;
  return (
    <header class="heading">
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
        {about ?? `${people(network.labels.length)} and ${edges}.`}{" "}
        {isThreshold(trace.setup) &&
          `People join by linear thresholds${strength ? `, with weights at a strength of ${strength.low}` : ""}. `}
        {strength &&
          !isThreshold(trace.setup) &&
          `Each probability is multiplied by ${strength.low === strength.high ? `a strength of ${strength.low}` : `a hidden strength, from ${strength.low} to ${strength.high}`}. `}
        {!isInviting && <span class="credit">{example?.credit}</span>}
      </p>
      {!example && hasMadeUpFees(scenario.setup) && <MadeUpFees />}
      {isFree(trace) && <Caveats trace={trace} contestants={contestants} />}
      {isInviting && <p class="pitch">{PITCH}</p>}
    </header>
  );
}
