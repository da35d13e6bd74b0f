import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "./Button";
import { Icon } from "./Icon";
import "./blocks.css";

interface FoldProps {
  summary: string;
  open?: boolean;
  children: ComponentChildren;
}

/** Detail on demand. What is inside exists only while it is open. */
export function Fold({ summary, open = false, children }: FoldProps): JSX.Element {
  const [isOpen, setOpen] = useState(open);
  return (
    <div>
      <details class="fold" open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>
          <Icon name="forward" />
          {summary}
        </summary>
        {isOpen && <div class="stack">{children}</div>}
      </details>
    </div>
  );
}

interface NoteProps {
  tone?: "info" | "warning" | "error";
  children: ComponentChildren;
}

export function Note({ tone = "info", children }: NoteProps): JSX.Element {
  return (
    <div class={`note ${tone}`} role={tone === "error" ? "alert" : "status"}>
      {children}
    </div>
  );
}

interface ProgressProps {
  label: string;
  /** From 0 to 1, where it is known. */
  fraction?: number | null;
  onCancel: () => void;
}

/** Fades in after a moment, so that quick work does not flicker. */
export function Progress({ label, fraction, onCancel }: ProgressProps): JSX.Element {
  const known = typeof fraction === "number" ? { value: fraction } : {};
  return (
    <div class="progress">
      <span>{label}</span>
      <progress key={"value" in known} aria-label={label} {...known} />
      <Button onClick={onCancel}>Cancel</Button>
    </div>
  );
}
