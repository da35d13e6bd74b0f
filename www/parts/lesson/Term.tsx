import type { JSX } from "preact";
import { Popover } from "./Popover";
import { TERMS } from "./terms";

/** Keeps a comma or a full stop on the line of the button before it. */
const WORD_JOINER = "\u2060";

/** A word that opens its entry in the glossary. The children are its form in the sentence. */
export function Term({ of, children }: { of: keyof typeof TERMS; children?: string }): JSX.Element {
  return (
    <span class="term-with-joiner">
      <Popover class="term" label={children ?? of}>
        <strong>{of}</strong>
        <span>{TERMS[of]}</span>
        <a href="#/learn/glossary">All terms</a>
      </Popover>
      {WORD_JOINER}
    </span>
  );
}
