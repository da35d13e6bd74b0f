import type { JSX } from "preact";
import type { ReadingDoubt, ReadOptions } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { Note } from "../../design/blocks";

interface Props {
  doubts: ReadingDoubt[];
  onChange: (options: ReadOptions) => void;
}

/** What only the file's owner can settle, each with a button for every other reading. */
export function Doubts({ doubts, onChange }: Props): JSX.Element | null {
  if (doubts.length === 0) return null;
  return (
    <section class="doubts" aria-label="Doubts">
      {doubts.map(({ message, alternatives }) => (
        <Note key={message} tone="warning">
          <p>{message}</p>
          {alternatives.map(({ description, options }) => (
            <Button key={description} onClick={() => onChange(options)}>
              Read {description}
            </Button>
          ))}
        </Note>
      ))}
    </section>
  );
}
