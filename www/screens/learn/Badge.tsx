import type { JSX } from "preact";
import { Icon } from "../../design/Icon";
import { LESSONS, type Lesson, requiredStopsOf } from "./course";
import { completed } from "./progress";

/** A lesson's number, or a tick once it is done. Without a lesson, the sandbox's die. */
export function Badge({ lesson }: { lesson?: Lesson }): JSX.Element {
  const isDone = lesson && requiredStopsOf(lesson).every(({ path }) => completed.value.has(path));
  return (
    <span class="badge" data-done={isDone}>
      {isDone ? (
        <>
          <Icon name="check" />
          <span class="visually-hidden">Done:</span>
        </>
      ) : lesson ? (
        LESSONS.indexOf(lesson) + 1
      ) : (
        <Icon name="dice" />
      )}
    </span>
  );
}
