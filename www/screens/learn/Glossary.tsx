import type { JSX } from "preact";
import { Icon } from "../../design/Icon";
import { TERMS } from "../../parts/lesson/terms";
import "./Glossary.css";

export function Glossary(): JSX.Element {
  const entries = Object.entries(TERMS).sort(([a], [b]) => a.localeCompare(b, "en"));
  return (
    <div class="glossary">
      <header class="row">
        <h1>Glossary</h1>
        <a class="button" href="#/learn">
          <Icon name="back" /> All lessons
        </a>
      </header>
      <dl>
        {entries.map(([term, meaning]) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
