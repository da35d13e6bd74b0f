import type { JSX } from "preact";
import { Button } from "../../design/Button";
import { Note } from "../../design/blocks";
import { Icon } from "../../design/Icon";
import { usePaging } from "../../parts/lesson/usePaging";
import { Badge } from "./Badge";
import { LESSONS, STOPS } from "./course";
import { completed, forgetProgress, forgotten, undoForgetting } from "./progress";
import "./Contents.css";

const SANDBOX = { title: "Sandbox", teaser: "Your turn: can you beat the policies?" };

/** `isLost` is for an address that names no lesson. */
export function Contents({ isLost }: { isLost: boolean }): JSX.Element {
  const hasBegun = completed.value.size > 0;
  const canUndo = forgotten.value.length > 0;
  usePaging({ next: `learn/${STOPS[0].path}` });
  const next =
    STOPS.find(({ path, isOptional }) => !isOptional && !completed.value.has(path))?.path ??
    "sandbox";
  return (
    <div class="contents">
      <div class="stack">
        {isLost && <Note tone="warning">There is no such lesson. Here are all of them.</Note>}
        <p class="eyebrow">Eight lessons in half an hour, and an optional ninth</p>
        <h1>Whom would you pay to spread the word?</h1>
        <p>
          You have something good, and you want people to hear of it. You can pay a few of them to
          tell their friends. After that, it is up to luck.
        </p>
        <p>Try things, guess, be wrong. You need no mathematics, unless you ask for it.</p>
        <div class="row">
          <a class="button primary" href={`#/learn/${next}`}>
            {hasBegun ? "Continue" : "Start"} <Icon name="forward" />
          </a>
          <a class="button quiet" href="#/learn/glossary">
            Glossary
          </a>
          {(hasBegun || canUndo) && (
            <Button kind="quiet" onClick={canUndo ? undoForgetting : forgetProgress}>
              {canUndo ? "Undo forgetting" : "Forget my progress"}
            </Button>
          )}
        </div>
      </div>
      <ol class="card">
        {[...LESSONS, undefined].map((lesson, place) => (
          <li key={lesson?.title}>
            <a href={`#/learn/${lesson ? place + 1 : "sandbox"}`}>
              <Badge lesson={lesson} />
              <h2>{(lesson ?? SANDBOX).title}</h2>
              <span>{(lesson ?? SANDBOX).teaser}</span>
            </a>
          </li>
        ))}
      </ol>
    </div>
  );
}
