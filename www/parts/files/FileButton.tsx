import type { ComponentChildren, JSX } from "preact";
import "./FileButton.css";

interface Props {
  /** The input's name. It should start with the words on show. */
  label: string;
  onPick: (file: File) => void;
  children?: ComponentChildren;
}

/** A real file input that looks like a button. */
export function FileButton({ label, onPick, children }: Props): JSX.Element {
  const pick = (input: HTMLInputElement): void => {
    const file = input.files?.[0];
    if (file) onPick(file);
    // The same file may be chosen again after it has been mended.
    input.value = "";
  };
  return (
    <span class="button file-button">
      <span aria-hidden="true">{children ?? label}</span>
      <input
        type="file"
        aria-label={label}
        title=""
        onChange={(event) => pick(event.currentTarget)}
      />
    </span>
  );
}
