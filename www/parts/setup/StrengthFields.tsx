import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { NumberField, TextField } from "../../design/fields";
import { freshLuck, isRange, isThreshold } from "../../state/model";
import { readStrength, winsOverInWords, writeStrength } from "../strength/words";
import type { TermProps } from "./fields";
import { boundTo } from "./fields";

const TRUE_STRENGTHS = { min: 0.001, max: 1000 };

interface Props extends TermProps {
  /** At the two ends of the range, once the engine has worked that out. */
  winsOver?: number[];
}

/** One factor on every chance, or a range for it. */
export function StrengthField({ setup, onChange, onRefusal, winsOver }: Props): JSX.Element {
  const { strength = { low: 1, high: 1 } } = setup;
  const shown = writeStrength(strength);
  const [draft, setDraft] = useState<string | null>(null);
  const [isRefused, setRefused] = useState(false);
  const judge = (refuses: boolean): void => {
    setRefused(refuses);
    onRefusal?.("strength", refuses);
  };
  const reset = (): void => {
    setDraft(null);
    judge(false);
  };
  useLayoutEffect(reset, [shown, setup.model]);
  const isSound = (text: string): boolean => {
    const typed = readStrength(text);
    return typed !== null && !(isThreshold(setup) && isRange(typed));
  };
  const commit = (): void => {
    if (draft === null) return;
    const typed = readStrength(draft);
    if (!isSound(draft) && draft.trim() !== "") judge(true);
    else {
      onChange({ strength: typed ?? undefined, ...freshLuck(setup) });
      reset();
    }
  };
  const refusal = isThreshold(setup)
    ? "Enter one number above 0. A range stays with the independent cascade."
    : "Enter a number above 0, or a range such as 0.25 to 1.5.";
  const meaning = isThreshold(setup)
    ? "It multiplies every weight."
    : strength.low === strength.high
      ? "It multiplies every chance. If unsure, give a range: 0.25 to 1.5."
      : "It multiplies every chance. The planner learns where in this range it lies.";
  const effect =
    winsOver && setup.true_threshold === undefined ? ` Here, ${winsOverInWords(...winsOver)}.` : "";
  return (
    <TextField
      label="How well word travels"
      value={draft ?? shown}
      hint={meaning + effect}
      error={isRefused ? refusal : undefined}
      onChange={(text) => {
        setDraft(text);
        if (isSound(text)) judge(false);
      }}
      onCommit={commit}
    />
  );
}

export function TrueStrengthField(props: TermProps): JSX.Element {
  const { setup, onChange } = props;
  return (
    <NumberField
      {...boundTo("true_strength", props)}
      label="True strength"
      hint="Every world has this strength, and no policy is told."
      placeholder={isRange(setup.strength) ? "Drawn from the range" : "As assumed"}
      {...TRUE_STRENGTHS}
      onChange={(true_strength) => onChange({ true_strength, ...freshLuck(setup) })}
    />
  );
}
