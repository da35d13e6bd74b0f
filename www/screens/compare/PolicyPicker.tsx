import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Policy, Setup } from "../../../package/bindings/types";
import { Fold } from "../../design/blocks";
import { toggled } from "../../design/collections";
import { formatList } from "../../design/format";
import { choose } from "../../state/comparing";
import { canServe, nameOf, POLICIES } from "../../state/policies";

const ALL = Object.keys(POLICIES) as Policy[];
const KINDS = [
  { isAdaptive: true, legend: "Adaptive: looks before it pays" },
  { isAdaptive: false, legend: "Not adaptive: pays all at once" },
];

interface Props {
  setup: Setup;
  chosen: Policy[];
}

function Boxes({ offered, chosen }: { offered: Policy[]; chosen: Policy[] }): JSX.Element {
  const toggle = (policy: Policy): void => choose({ policies: toggled(chosen, policy).join() });
  const box = (policy: Policy): JSX.Element => (
    <label key={policy} title={POLICIES[policy].summary} data-chosen={chosen.includes(policy)}>
      <input type="checkbox" checked={chosen.includes(policy)} onChange={() => toggle(policy)} />
      <span>
        {POLICIES[policy].name} <small>{POLICIES[policy].gloss}</small>
      </span>
    </label>
  );
  return (
    <div class="policy-groups">
      {KINDS.map(({ isAdaptive, legend }) => {
        const kind = offered.filter((policy) => POLICIES[policy].isAdaptive === isAdaptive);
        return (
          kind.length > 0 && (
            <fieldset key={legend} class="policy-group">
              <legend>{legend}</legend>
              {kind.map(box)}
            </fieldset>
          )
        );
      })}
    </div>
  );
}

function Groups({ setup, chosen }: Props): JSX.Element {
  // A box must not move away from under the click that changes it.
  const [chosenAtFirst] = useState(chosen);
  const offered = ALL.filter((policy) => canServe(policy, setup));
  const isNear = (policy: Policy): boolean =>
    POLICIES[policy].group === "main" || chosenAtFirst.includes(policy);
  const others = offered.filter((policy) => !isNear(policy));
  return (
    <>
      <Boxes offered={offered.filter(isNear)} chosen={chosen} />
      {others.length > 0 && (
        <Fold summary="The paper’s other policies, and more">
          <Boxes offered={others} chosen={chosen} />
        </Fold>
      )}
      {offered.length < ALL.length && (
        <p class="hint">
          Those that wait for each cascade are missing: they cannot keep to a number of rounds.
        </p>
      )}
    </>
  );
}

export function PolicyPicker(props: Props): JSX.Element {
  return (
    <Fold summary={`Policies: ${formatList(props.chosen.map(nameOf), 7) || "none"}`}>
      <Groups {...props} />
    </Fold>
  );
}
