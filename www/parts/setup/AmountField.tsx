import type { ComponentProps, JSX } from "preact";
import { NumberField } from "../../design/fields";
import "./AmountField.css";

/** A number with its unit at the field's right end. */
export function AmountField({
  unit,
  ...props
}: ComponentProps<typeof NumberField> & { unit: string }): JSX.Element {
  return (
    <div class="amount-field" style={{ "--unit-width": `${unit.length}ch` }}>
      <NumberField {...props} />
      <span class="hint">{unit}</span>
    </div>
  );
}
