import type { ComponentChildren, JSX } from "preact";
import { Checkbox } from "../../design/fields";
import { Icon } from "../../design/Icon";
import { embedded, presenting } from "../../design/theme";
import { Popover } from "../../parts/lesson/Popover";
import { StoryFrame } from "../../parts/lesson/StoryLayout";
import { usePaging } from "../../parts/lesson/usePaging";
import { Badge } from "./Badge";
import { LESSONS, type Stop, stopsOf } from "./course";
import { neighboursOf, setWantsOptional, wantsOptional } from "./paging";
import { complete, completed } from "./progress";
import "./LessonFrame.css";

function Trail({ stop }: { stop?: Stop }): JSX.Element {
  return (
    <nav class="trail" aria-label="Lessons">
      {[...LESSONS, undefined].map((lesson, place) => (
        <a
          key={lesson?.title}
          href={`#/learn/${lesson ? place + 1 : "sandbox"}`}
          title={lesson?.title ?? "Sandbox"}
          aria-current={lesson === stop?.lesson && "step"}
        >
          <Badge lesson={lesson} />
          <span class="trail-name">{lesson?.title ?? "Sandbox"}</span>
        </a>
      ))}
    </nav>
  );
}

function StepLinks({ path }: Stop): JSX.Element {
  const link = (query: string): string =>
    new URL(`${query}#/learn/${path}`, location.href.split(/[?#]/)[0]).href;
  const frame = `<iframe src="${link("?embed")}" title="Seedwise" width="100%" height="720"></iframe>`;
  const texts = { Link: link(""), "With large type": link("?present"), "For a web page": frame };
  return (
    <Popover class="button quiet" label="Link to this step">
      {Object.entries(texts).map(([name, text]) => (
        <label key={name} class="field">
          <strong>{name}</strong>
          <input readOnly value={text} onFocus={(event) => event.currentTarget.select()} />
        </label>
      ))}
    </Popover>
  );
}

interface Props {
  /** Absent in the sandbox, which comes after the last. */
  stop?: Stop;
  /** Keeps it out of sight and out of reach. */
  isAside: boolean;
  children: ComponentChildren;
}

/** Where the reader is in the course, and the ways on and back. */
export function LessonFrame({ stop, isAside, children }: Props): JSX.Element {
  const { back, next } = neighboursOf(stop);
  usePaging(isAside ? {} : { back, next });

  const steps = stop ? stopsOf(stop.lesson) : [];
  const isDone = stop && completed.value.has(stop.path);
  const eyebrow =
    stop &&
    `${stop.lesson.title} · ${steps.indexOf(stop) + 1} of ${steps.length}${stop.isOptional ? " · optional" : ""}`;
  const hasTrail = !embedded && !presenting.value;
  const footer = (
    <>
      <a class="button quiet" href={`#/${back}`}>
        <Icon name="back" /> Back
      </a>
      {stop && hasTrail && <StepLinks {...stop} />}
      {stop && presenting.value && (
        <Checkbox label="Optional steps" value={wantsOptional.value} onChange={setWantsOptional} />
      )}
      {stop && (
        <a class={`button onward ${isDone ? "primary" : ""}`} href={`#/${next}`}>
          {isDone ? "Next" : "Skip"} <Icon name="forward" />
        </a>
      )}
    </>
  );
  return (
    <div class="lesson-frame" data-has-trail={hasTrail} inert={isAside}>
      {hasTrail && <Trail stop={stop} />}
      <StoryFrame.Provider value={{ eyebrow, footer, onDone: () => stop && complete(stop.path) }}>
        {children}
      </StoryFrame.Provider>
    </div>
  );
}
