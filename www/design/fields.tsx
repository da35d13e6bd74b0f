import type { ComponentChildren, JSX } from "preact";
import { useId, useLayoutEffect, useState } from "preact/hooks";
import "./fields.css";

interface FieldProps<Value> {
  label: string;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  hint?: ComponentChildren;
  value: Value;
  onChange: (value: Value) => void;
}

export interface Choice<Value> {
  value: Value;
  label: string;
  group?: string;
  disabled?: boolean;
}

interface FrameProps extends Pick<FieldProps<never>, "label" | "hideLabel" | "hint"> {
  error?: string;
  control: (link: { id: string; "aria-describedby": string | undefined }) => JSX.Element;
}

function Field({ label, hideLabel, hint, error, control }: FrameProps): JSX.Element {
  const id = useId();
  const remark = error || hint;
  return (
    <div class="field">
      <label for={id} class={hideLabel ? "visually-hidden" : undefined}>
        {label}
      </label>
      {control({ id, "aria-describedby": remark ? `${id}-hint` : undefined })}
      {remark && (
        <p id={`${id}-hint`} class="hint" role={error ? "alert" : undefined}>
          {remark}
        </p>
      )}
    </div>
  );
}

export function Select<Value extends string | number>(
  props: FieldProps<Value> & { choices: readonly Choice<Value>[] },
): JSX.Element {
  const { choices, value, onChange } = props;
  const groups = [...new Set(choices.map((choice) => choice.group))];
  const options = (group: string | undefined): JSX.Element[] =>
    choices
      .filter((choice) => choice.group === group)
      .map((choice) => (
        <option key={choice.value} value={choice.value} disabled={choice.disabled}>
          {choice.label}
        </option>
      ));
  const choose = (text: string): void => {
    const choice = choices.find((choice) => String(choice.value) === text);
    if (choice) onChange(choice.value);
  };
  return (
    <Field
      {...props}
      control={(link) => (
        <select {...link} value={value} onChange={(event) => choose(event.currentTarget.value)}>
          {groups.map((group) =>
            group ? (
              <optgroup key={group} label={group}>
                {options(group)}
              </optgroup>
            ) : (
              options(group)
            ),
          )}
        </select>
      )}
    />
  );
}

interface NumberProps extends Omit<FieldProps<number>, "value"> {
  value: number | null;
  min: number;
  max: number;
  whole?: boolean;
  readOnly?: boolean;
  /** Lets the field be emptied. The placeholder says what that stands for. */
  onClear?: () => void;
  placeholder?: string;
  /** Hears when the field holds something else than the number that it last reported. */
  onRefusal?: (isRefused: boolean) => void;
}

/** Reports a number on Enter or on leaving, and only if it is in range. */
export function NumberField(props: NumberProps): JSX.Element {
  const { value, min, max, whole, readOnly, placeholder, onChange, onClear, onRefusal } = props;
  const shown = value === null ? "" : String(whole ? value : Number(value.toFixed(4)) || value);
  const [draft, setDraft] = useState<string | null>(null);
  const [error, setError] = useState("");
  const forgive = (): void => {
    setError("");
    onRefusal?.(false);
  };
  const reset = (): void => {
    setDraft(null);
    forgive();
  };
  useLayoutEffect(reset, [value]);
  const commit = ({ value: text, validity }: HTMLInputElement): void => {
    const number = Number(text);
    if (text === "" && onClear && !validity.badInput) onClear();
    else if (text !== "" && validity.valid) onChange(number);
    else {
      const range = `from ${min} to ${max.toLocaleString("en")}`;
      setError(`Enter a ${whole ? "whole " : ""}number ${range}.`);
      onRefusal?.(true);
      return;
    }
    reset();
  };
  return (
    <Field
      {...props}
      error={error}
      control={(link) => (
        <input
          {...link}
          min={min}
          max={max}
          readOnly={readOnly}
          placeholder={placeholder}
          type="number"
          step={whole ? 1 : "any"}
          value={draft ?? shown}
          aria-invalid={error !== ""}
          onInput={({ currentTarget }) => {
            setDraft(currentTarget.value);
            // Were the error to go on leaving, a button below would move from under the click.
            if (currentTarget.validity.valid) forgive();
          }}
          onChange={(event) => commit(event.currentTarget)}
        />
      )}
    />
  );
}

interface TextProps extends FieldProps<string> {
  placeholder?: string;
  error?: string;
  /** Called on Enter or on leaving. `onChange` is called on every key. */
  onCommit?: () => void;
}

export function TextField(props: TextProps): JSX.Element {
  const { value, placeholder, onChange, onCommit } = props;
  return (
    <Field
      {...props}
      control={(link) => (
        <input
          {...link}
          value={value}
          placeholder={placeholder}
          type="text"
          onInput={(event) => onChange(event.currentTarget.value)}
          onChange={onCommit}
        />
      )}
    />
  );
}

export function TextArea(props: FieldProps<string> & { rows: number }): JSX.Element {
  const { value, rows, onChange } = props;
  return (
    <Field
      {...props}
      control={(link) => (
        <textarea
          {...link}
          rows={rows}
          value={value}
          spellcheck={false}
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      )}
    />
  );
}

export function Checkbox({ label, value, onChange }: FieldProps<boolean>): JSX.Element {
  return (
    <label class="checkbox">
      <input
        type="checkbox"
        checked={value}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      {label}
    </label>
  );
}
