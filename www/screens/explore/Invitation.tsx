import type { JSX } from "preact";
import { Icon } from "../../design/Icon";
import { embedded } from "../../design/theme";
import { GraphOpener } from "../../parts/files/Opener";
import { Swatch } from "../../parts/graph/Legend";
import { isFree, isOpenToAll, type Trace } from "../../parts/player/trace";
import { isThreshold } from "../../state/model";
import { isSetupShown } from "./setupShown";
import "./Invitation.css";

export const PITCH =
  "Adaptive seeding pays one person to spread the word, watches whom they win over, and only then decides on the next.";

/** Stands beside a run that has not begun: what this is, and the ways on. */
export function Invitation({ trace }: { trace: Trace }): JSX.Element {
  const [free, isAnyone] = [isFree(trace), isOpenToAll(trace)];
  return (
    <div class="invitation">
      <h2>{free ? "Who should hear first?" : "Who is worth paying?"}</h2>
      <p class="pitch">{free ? PITCH.replace("pays", "picks") : PITCH}</p>
      <ul>
        <li>
          <Swatch entry={isAnyone ? "plain" : "target"} /> {isAnyone ? "Anyone" : "Squares"} can be{" "}
          {free ? "picked" : "paid"}.
        </li>
        <li>
          <Swatch entry={isThreshold(trace.setup) ? "fill" : "succeeded"} />{" "}
          {isThreshold(trace.setup)
            ? "People join once enough of their friends have."
            : "Word travels along each link by chance."}
        </li>
        <li>
          <Swatch entry="reached" />{" "}
          {free
            ? "The aim is to reach as many as possible."
            : "Everyone it reaches adds to the profit."}
        </li>
      </ul>
      {!embedded && (
        <div class="stack">
          <a class="button" href="#/learn">
            Learn it in short lessons <Icon name="forward" />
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
