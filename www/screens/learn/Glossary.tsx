import type { JSX } from "preact";
import { Icon } from "../../design/Icon";
import { Citation } from "../../parts/lesson/Term";
import { TERMS, type TermName } from "../../parts/lesson/terms";
import "./Glossary.css";

export function Glossary(): JSX.Element {
  const terms = (Object.keys(TERMS) as TermName[]).sort((a, b) => a.localeCompare(b, "en"));
  return (
    <div class="glossary">
      <header class="row">
        <h1>Glossary</h1>
        <a class="button" href="#/learn">
          <Icon name="back" /> All lessons
        </a>
      </header>
      <dl>
        {terms.map((term) => (
          <div key={term}>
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
