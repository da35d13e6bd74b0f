import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import "./Popover.css";

interface Props {
  /** Of the button. */
  class: string;
  label: ComponentChildren;
  children: ComponentChildren;
}

/** A button and the card that it opens. Both may stand inside a paragraph. */
export function Popover({ class: look, label, children }: Props): JSX.Element {
  const id = useId();
  return (
    <>
      <button type="button" class={look} popovertarget={id}>
        {label}
      </button>
      <span id={id} class="popover card" popover="auto">
        {children}
      </span>
    </>
  );
}
