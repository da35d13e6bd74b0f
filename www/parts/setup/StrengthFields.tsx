import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { NumberField, TextField } from "../../design/fields";
import { readStrength, winsOverInWords, writeStrength } from "../strength/words";
import type { TermProps } from "./fields";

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
  useLayoutEffect(reset, [shown]);
  const commit = (): void => {
    if (draft === null) return;
    const typed = readStrength(draft);
    if (!typed && draft.trim() !== "") judge(true);
    else {
      // Luck that was set by hand would hide the effect of the new strength.
      onChange({ strength: typed ?? undefined, forced: [] });
      reset();
    }
  };
  const meaning =
    strength.low === strength.high
      ? "It multiplies every chance. If unsure, give a range: 0.25 to 1.5."
      : "It multiplies every chance. The planner learns where in this range it lies.";
  const effect = winsOver ? ` Here, ${winsOverInWords(...winsOver)}.` : "";
  return (
    <TextField
      label="How well word travels"
      value={draft ?? shown}
      hint={meaning + effect}
      error={isRefused ? "Enter a number above 0, or a range such as 0.25 to 1.5." : undefined}
      onChange={(text) => {
        setDraft(text);
        if (readStrength(text)) judge(false);
      }}
      onCommit={commit}
    />
  );
}

export function TrueStrengthField({ setup, onChange }: TermProps): JSX.Element {
  const isRange = setup.strength && setup.strength.low < setup.strength.high;
  return (
    <NumberField
      label="True strength"
      hint="Every world has this strength, and no policy is told."
      placeholder={isRange ? "Drawn from the range" : "As assumed"}
      value={setup.true_strength ?? null}
      {...TRUE_STRENGTHS}
      onChange={(true_strength) => onChange({ true_strength, forced: [] })}
      onClear={() => onChange({ true_strength: undefined })}
    />
  );
}
