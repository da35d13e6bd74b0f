import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { Button } from "../../design/Button";
import "./controls.css";

interface ChoicesProps<Label> {
  labels: readonly Label[];
  chosen?: Label | null;
  disabled?: boolean;
  onChoose: (label: Label) => void;
}

/** The possible answers to the task. */
export function Choices<Label extends string>(props: ChoicesProps<Label>): JSX.Element {
  const { labels, chosen, disabled, onChoose } = props;
  return (
    <div class="choices">
      {labels.map((label, place) => (
        // A button whose label changes keeps the keyboard's focus.
        <Button
          key={place}
          pressed={chosen === undefined ? undefined : label === chosen}
          disabled={disabled}
          onClick={() => onChoose(label)}
        >
          {label}
        </Button>
      ))}
    </div>
  );
}

interface SliderProps {
  label: string;
  /** Its stops, from left to right. */
  values: number[];
  value: number;
  format: (value: number) => string;
  disabled?: boolean;
  onChange: (value: number) => void;
}

export function Slider(props: SliderProps): JSX.Element {
  const { label, values, value, format, disabled, onChange } = props;
  const id = useId();
  return (
    <div class="slider">
      <label for={id}>{label}</label>
      <strong aria-hidden="true">{format(value)}</strong>
      <input
        id={id}
        disabled={disabled}
        type="range"
        min={0}
        max={values.length - 1}
        value={values.indexOf(value)}
        aria-valuetext={format(value)}
        onInput={(event) => onChange(values[event.currentTarget.valueAsNumber])}
      />
    </div>
  );
}

/** From `first` to `last` in tenths. */
export function tenths(first: number, last: number): number[] {
  return Array.from({ length: 10 * (last - first) + 1 }, (_, place) => (10 * first + place) / 10);
}
