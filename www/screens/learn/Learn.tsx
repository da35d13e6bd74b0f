import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { loadBoards } from "../../parts/lesson/boards";
import { returnFromGlossary } from "../../parts/lesson/lookUp";
import { address } from "../../state/address";
import { useAnswer } from "../../state/useAnswer";
import { Contents } from "./Contents";
import { STOPS, type Stop } from "./course";
import { Glossary } from "./Glossary";
import { LessonFrame } from "./LessonFrame";
import { Sandbox } from "./Sandbox";

export function Learn(): JSX.Element | null {
  const [page, part] = address.value.parts;
  const { value: boards, error } = useAnswer(loadBoards, []);
  const isGlossary = page === "glossary";
  // A step waits out of sight behind the glossary, so that Back finds it as it was.
  const open = useRef<Stop | undefined>(undefined);
  if (!isGlossary) open.current = STOPS.find(({ path }) => path === `${page}/${part || 1}`);
  const stop = open.current;
  useLayoutEffect(() => {
    const title = isGlossary ? "Glossary" : (stop?.lesson.title ?? "Learn");
    document.title = `${title} · Seedwise`;
    if (!isGlossary && !returnFromGlossary()) scrollTo({ top: 0, behavior: "instant" });
  }, [page, part]);
  if (error) throw new Error(error);
  const isFramed = stop !== undefined || page === "sandbox";
  return (
    <>
      {isGlossary && <Glossary at={part} />}
      {!isGlossary && !isFramed && <Contents isLost={Boolean(page)} />}
      {isFramed && boards && (
        <LessonFrame stop={stop} isAside={isGlossary}>
          {stop ? <stop.Step key={stop.path} {...boards} /> : <Sandbox {...boards} />}
        </LessonFrame>
      )}
    </>
  );
}
