import { type ComponentChildren, createContext, type JSX } from "preact";
import { useContext, useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { Fold } from "../../design/blocks";
import { Icon } from "../../design/Icon";
import { prefersStillness } from "../../design/motion";
import { Formula } from "./Formula";
import { KnownAs } from "./Term";
import type { TermName } from "./terms";
import "./StoryLayout.css";

/** The answer to what the reader did. "done" completes the step, and so does "lost", a bet that was wrong. */
export interface Reply {
  tone: "note" | "again" | "done" | "lost";
  text: ComponentChildren;
}

const ICONS = { again: "undo", done: "check", lost: "close" } as const;

interface Frame {
  eyebrow?: string;
  footer?: ComponentChildren;
  onDone?: () => void;
}

export const StoryFrame = createContext<Frame>({});

export interface StoryProps {
  title: string;
  /** The story. */
  children: ComponentChildren;
  /** What to do. */
  task: ComponentChildren;
  picture: ComponentChildren;
  controls?: ComponentChildren;
  reply?: Reply | null;
  /** TeX, and what its symbols mean. */
  formulas?: [tex: string, meaning: string][];
  /** The standard names of the ideas that the step teaches. */
  known?: TermName[];
  /** Goes last, below the reply. */
  more?: ComponentChildren;
}

/** One idea: a few words, something to do, a large picture, and an answer to what was done. */
export function StoryLayout(props: StoryProps): JSX.Element {
  const { title, children, task, picture, controls, reply, formulas, known, more } = props;
  const { eyebrow, footer, onDone } = useContext(StoryFrame);
  const isDone = reply?.tone === "done" || reply?.tone === "lost";
  useEffect(() => {
    if (isDone) onDone?.();
  }, [isDone]);
  const answer = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const show = (): void =>
      answer.current?.scrollIntoView({
        block: "nearest",
        behavior: prefersStillness() ? "auto" : "smooth",
      });
    // On a small screen the reply may be out of sight. But a slider must not move while it is held.
    if (!document.querySelector("[type=range]:active")) return show();
    addEventListener("change", show, { once: true, capture: true });
    return () => removeEventListener("change", show, { capture: true });
  }, [reply?.tone]);
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    // An embedded lesson must not take the focus from the page around it.
    if (document.hasFocus()) heading.current?.focus({ preventScroll: true });
  }, [title]);
  useLayoutEffect(() => {
    document.documentElement.classList.add("has-story");
    return () => document.documentElement.classList.remove("has-story");
  }, []);
  return (
    <article class="story">
      <div class="story-text stack">
        {eyebrow && <p class="eyebrow">{eyebrow}</p>}
        <h1 ref={heading} tabIndex={-1}>
          {title}
        </h1>
        {children}
      </div>
      <p class="task" aria-live="polite">
        {task}
      </p>
      <div class="story-picture card">{picture}</div>
      {controls && <div class="story-controls stack">{controls}</div>}
      <div class="story-work stack">
        <div role="status" data-testid="reply">
          {reply && (
            <div ref={answer} class={`reply ${reply.tone}-reply`}>
              {reply.tone !== "note" && <Icon name={ICONS[reply.tone]} />}
              <p>{reply.text}</p>
            </div>
          )}
        </div>
        {known && <KnownAs terms={known} />}
        {formulas && (
          <Fold summary="In symbols">
            {formulas.map(([tex, meaning]) => (
              <div key={tex}>
                <Formula tex={tex} />
                <p class="hint">{meaning}</p>
              </div>
            ))}
          </Fold>
        )}
        {more}
      </div>
      {footer && <div class="story-footer row">{footer}</div>}
    </article>
  );
}
