import type { JSX } from "preact";
import type {
  ReadingAlternative,
  ReadingDoubt,
  ReadOptions,
} from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { Note } from "../../design/blocks";

interface Props {
  doubts: ReadingDoubt[];
  onChange: (options: ReadOptions) => void;
}

export function OtherReadings(
  props: { ways: ReadingAlternative[] } & Pick<Props, "onChange">,
): JSX.Element {
  return (
    <>
      {props.ways.map(({ description, options }) => (
        <Button key={description} onClick={() => props.onChange(options)}>
          Read {description}
        </Button>
      ))}
    </>
  );
}

/** What only the file's owner can settle, each with a button for every other reading. */
export function Doubts({ doubts, onChange }: Props): JSX.Element | null {
  if (doubts.length === 0) return null;
  return (
    <section class="doubts" aria-label="Doubts">
      {doubts.map(({ message, alternatives }) => (
        <Note key={message} tone="warning">
          <p>{message}</p>
          <OtherReadings ways={alternatives} onChange={onChange} />
        </Note>
      ))}
    </section>
  );
}
