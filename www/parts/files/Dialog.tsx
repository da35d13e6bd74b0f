import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "../../design/Button";
import { closeDialog } from "../../state/dialog";
import "./Dialog.css";

interface Props {
  title: string;
  /** A menu hangs from the top bar. The others lie in the middle. */
  kind: "menu" | "wide" | "widest";
  children: ComponentChildren;
}

export function Dialog({ title, kind, children }: Props): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    // Closing it properly hands the focus back.
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={element}
      class={`dialog card ${kind}`}
      aria-label={title}
      onCancel={closeDialog}
      onPointerDown={({ target }) => target === element.current && closeDialog()}
    >
      <div class="stack">
        <header>
          <h2>{title}</h2>
          <Button kind="quiet" icon="close" label="Close" onClick={closeDialog} />
        </header>
        {children}
      </div>
    </dialog>
  );
}
