import type { JSX } from "preact";
import { Icon } from "../../design/Icon";
import { embedded } from "../../design/theme";
import { GraphOpener } from "../../parts/files/Opener";
import { Swatch } from "../../parts/graph/Legend";
import { isSetupShown } from "./setupShown";
import "./Invitation.css";

export const PITCH =
  "Adaptive seeding pays one person to spread the word, watches whom they win over, and only then decides on the next.";

/** Stands beside a run that has not begun: what this is, and the ways on. */
export function Invitation(): JSX.Element {
  return (
    <div class="invitation">
      <h2>Who is worth paying?</h2>
      <p class="pitch">{PITCH}</p>
      <ul>
        <li>
          <Swatch entry="target" /> Squares can be paid.
        </li>
        <li>
          <Swatch entry="succeeded" /> Word travels along each link by chance.
        </li>
        <li>
          <Swatch entry="reached" /> Everyone it reaches adds to the profit.
        </li>
      </ul>
      {!embedded && (
        <div class="stack">
          <a class="button" href="#/learn">
            Learn it in twenty minutes <Icon name="forward" />
          </a>
          {!isSetupShown.value && (
            <>
              <h3 class="eyebrow">Use your own network</h3>
              <GraphOpener />
            </>
          )}
        </div>
      )}
    </div>
  );
}
