import { Fragment, type JSX } from "preact";
import { useRef } from "preact/hooks";
import { leaveForGlossary } from "./lookUp";
import { Popover } from "./Popover";
import { SOURCE_OF, slugOf, TERMS, type TermName } from "./terms";

/** Keeps a comma or a full stop on the line of the button before it. */
const WORD_JOINER = "\u2060";

/** The full reference for a term, if it has one. */
export function Citation({ of }: { of: TermName }): JSX.Element | null {
  const source = SOURCE_OF[of];
  if (!source) return null;
  return (
    <span class="citation hint">
      {source.authors}: <cite>{source.title}</cite>. {source.venue}, {source.year}.
    </span>
  );
}

/** A word that opens its entry in the glossary. The children are its form in the sentence. */
export function Term({ of, children }: { of: TermName; children?: string }): JSX.Element {
  const word = useRef<HTMLSpanElement>(null);
  const leave = (): void => leaveForGlossary(word.current?.querySelector("button") ?? null);
  return (
    <span ref={word} class="term-with-joiner">
      <Popover class="term" label={children ?? of}>
        <strong>{of}</strong>
        <span>{TERMS[of]}</span>
        <Citation of={of} />
        <a href={`#/learn/glossary/${slugOf(of)}`} onClick={leave}>
          All terms
        </a>
      </Popover>
      {WORD_JOINER}
    </span>
  );
}

/** The standard names of a step's ideas, each with its authors. */
export function KnownAs({ terms }: { terms: TermName[] }): JSX.Element {
  return (
    <p class="hint">
      In the literature:{" "}
      {terms.map((term, place) => (
        <Fragment key={term}>
          {place > 0 && "; "}
          <Term of={term} />
          {SOURCE_OF[term] && ` (${SOURCE_OF[term].authors}, ${SOURCE_OF[term].year})`}
        </Fragment>
      ))}
      .
    </p>
  );
}
