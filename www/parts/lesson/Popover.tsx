import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import "./Popover.css";

/** From the button, and from the edge of the window, in pixels. */
const GAP = 8;

interface Props {
  /** Of the button. */
  class: string;
  label: ComponentChildren;
  children: ComponentChildren;
}

function place(card: HTMLElement, opener: HTMLElement): void {
  const { left, top, bottom } = opener.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height, style } = card;
  const { clientWidth, clientHeight } = document.documentElement;
  const fitsBelow = bottom + height + 2 * GAP <= clientHeight;
  style.left = `${Math.max(GAP, Math.min(left, clientWidth - width - GAP))}px`;
  style.top = `${fitsBelow ? bottom + GAP : Math.max(GAP, top - GAP - height)}px`;
}

/** A button and the card that it opens. Both may stand inside a paragraph. */
export function Popover({ class: look, label, children }: Props): JSX.Element {
  const opener = useRef<HTMLButtonElement>(null);
  const card = useRef<HTMLSpanElement>(null);
  const [isOpen, setOpen] = useState(false);
  useLayoutEffect(() => {
    const [shown, button] = [card.current, opener.current];
    if (!shown || !button) return;
    const listening = new AbortController();
    const { signal } = listening;
    const follow = (): void => place(shown, button);
    const leave = ({ target }: Event): void => {
      if (target instanceof Node && !shown.contains(target) && !button.contains(target))
        setOpen(false);
    };
    const dismiss = ({ key }: KeyboardEvent): void => {
      if (key !== "Escape") return;
      setOpen(false);
      button.focus();
    };
    follow();
    for (const type of ["scroll", "resize"])
      addEventListener(type, follow, { signal, capture: true });
    addEventListener("pointerdown", leave, { signal, capture: true });
    addEventListener("keyup", leave, { signal });
    addEventListener("keydown", dismiss, { signal });
    addEventListener("hashchange", () => setOpen(false), { signal });
    return () => listening.abort();
  }, [isOpen]);
  return (
    <>
      <button
        ref={opener}
        type="button"
        class={look}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        {label}
      </button>
      {isOpen && (
        <span ref={card} class="popover card">
          {children}
        </span>
      )}
    </>
  );
}
