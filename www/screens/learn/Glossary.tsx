import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "../../design/Button";
import { Icon } from "../../design/Icon";
import { hasWayBack } from "../../parts/lesson/lookUp";
import { Citation } from "../../parts/lesson/Term";
import { slugOf, TERMS, type TermName } from "../../parts/lesson/terms";
import "./Glossary.css";

/** It opens at the term whose slug is `at`. */
export function Glossary({ at }: { at?: string }): JSX.Element {
  const terms = (Object.keys(TERMS) as TermName[]).sort((a, b) => a.localeCompare(b, "en"));
  const list = useRef<HTMLDListElement>(null);
  useLayoutEffect(() => {
    const entry = list.current?.querySelector<HTMLElement>("[aria-current=true]");
    if (!entry) return scrollTo({ top: 0, behavior: "instant" });
    entry.scrollIntoView({ block: "center", behavior: "instant" });
    if (document.hasFocus()) entry.focus({ preventScroll: true });
  }, [at]);
  return (
    <div class="glossary">
      <header class="row apart">
        <h1>Glossary</h1>
        {hasWayBack() ? (
          <Button icon="back" onClick={() => history.back()}>
            Back
          </Button>
        ) : (
          <a class="button" href="#/learn">
            <Icon name="back" /> All lessons
          </a>
        )}
      </header>
      <dl ref={list}>
        {terms.map((term) => (
          <div key={term} tabIndex={-1} aria-current={slugOf(term) === at}>
            <dt>{term}</dt>
            <dd>
              {TERMS[term]} <Citation of={term} />
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
