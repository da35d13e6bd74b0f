import type { ComponentChildren, JSX } from "preact";
import "./FileButton.css";

interface Props {
  /** The input's name. It should start with the words on show. */
  label: string;
  onPick: (...files: File[]) => void;
  multiple?: boolean;
  children?: ComponentChildren;
}

/** A real file input that looks like a button. */
export function FileButton({ label, onPick, multiple, children }: Props): JSX.Element {
  const pick = (input: HTMLInputElement): void => {
    if (input.files?.length) onPick(...input.files);
    // The same file may be chosen again after it has been mended.
    input.value = "";
  };
  return (
    <span class="button file-button">
      <span aria-hidden="true">{children ?? label}</span>
      <input
        type="file"
        multiple={multiple}
        aria-label={label}
        title=""
        onChange={(event) => pick(event.currentTarget)}
      />
    </span>
  );
}
