import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Policy } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { Fold, Note, Progress } from "../../design/blocks";
import { NumberField } from "../../design/fields";
import { formatDuration, formatList } from "../../design/format";
import { choose } from "../../state/comparing";
import { canServe, kindOf, POLICIES } from "../../state/policies";
import { scenario } from "../../state/scenario";
import type { Job } from "../../state/useJob";
import { chosenWorlds, WORLDS } from "./choices";

const ORDER = Object.keys(POLICIES) as Policy[];

function PolicyGroup(props: { adaptive: boolean; chosen: Policy[] }): JSX.Element {
  const { adaptive, chosen } = props;
  const setup = scenario.value?.setup;
  const isOffered = (policy: Policy): boolean => !setup || canServe(policy, setup);
  const kind = ORDER.filter((policy) => POLICIES[policy].isAdaptive === adaptive);
  const toggle = (policy: Policy): void => {
    const others = chosen.filter((other) => other !== policy);
    choose({ policies: (chosen.includes(policy) ? others : [...others, policy]).join() });
  };
  return (
    <fieldset class="policy-group">
      <legend>{kindOf(adaptive)}</legend>
      {kind.filter(isOffered).map((policy) => (
        <label key={policy} title={POLICIES[policy].summary} data-chosen={chosen.includes(policy)}>
          <input
            type="checkbox"
            checked={chosen.includes(policy)}
            onChange={() => toggle(policy)}
          />
          <span>
            {POLICIES[policy].name} <small>{POLICIES[policy].gloss}</small>
          </span>
        </label>
      ))}
      {!kind.every(isOffered) && (
        <p class="hint">
          The others wait for each cascade, and so cannot keep to a number of rounds.
        </p>
      )}
    </fieldset>
  );
}

interface Props {
  /** "comparison" or "sweep". */
  noun: string;
  policies: Policy[];
  experiment: Job<unknown>;
  /** More fields, before the number of worlds. */
  children?: ComponentChildren;
}

function Status({ noun, experiment }: Props): JSX.Element | null {
  const { status, seconds = 0, progress, value: findings, error, cancel } = experiment;
  if (status === "running")
    return <Progress label="Playing the worlds" fraction={progress?.fraction} onCancel={cancel} />;
  if (status === "failed") return <Note tone="error">{error}</Note>;
  if (status === "cancelled") {
    return (
      <Note>
        The {noun} was cancelled.{findings && " This is as far as it got."}
      </Note>
    );
  }
  if (status !== "slow" || seconds < 2) return null;
  return (
    <Note tone={seconds > 60 ? "warning" : "info"}>
      {noun === "sweep" ? "Each point" : "This"} will take roughly {formatDuration(seconds)}.
    </Note>
  );
}

/** Which policies, how many worlds, and how the work is going. */
export function Controls(props: Props): JSX.Element {
  const { noun, policies, experiment, children } = props;
  // Once open, the fold takes a whole row.
  const [isOpen, setOpen] = useState(false);
  const names = formatList(
    policies.map((policy) => POLICIES[policy].name),
    7,
  );
  return (
    <section class="contest" aria-label="What to compare">
      <div class="launch">
        {children}
        <NumberField
          label="Worlds"
          value={chosenWorlds()}
          min={WORLDS.least}
          max={WORLDS.most}
          whole
          onChange={(count) => choose({ worlds: String(count) })}
        />
        <Button kind="primary" icon="play" onClick={experiment.start}>
          Run {noun}
        </Button>
      </div>
      <div
        class="policy-fold"
        data-open={isOpen}
        onToggleCapture={({ target }) => setOpen((target as HTMLDetailsElement).open)}
      >
        <Fold summary={`Policies: ${names || "none"}`}>
          <PolicyGroup adaptive chosen={policies} />
          <PolicyGroup adaptive={false} chosen={policies} />
        </Fold>
      </div>
      <Status {...props} />
    </section>
  );
}
