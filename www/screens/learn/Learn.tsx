import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { loadBoards } from "../../parts/lesson/boards";
import { address } from "../../state/address";
import { useAnswer } from "../../state/useAnswer";
import { Contents } from "./Contents";
import { STOPS } from "./course";
import { Glossary } from "./Glossary";
import { LessonFrame } from "./LessonFrame";
import { Sandbox } from "./Sandbox";

export function Learn(): JSX.Element | null {
  const [page, step] = address.value.parts;
  const { value: boards, error } = useAnswer(loadBoards, []);
  const stop = STOPS.find(({ path }) => path === `${page}/${step || 1}`);
  useEffect(() => {
    document.title = `${stop?.lesson.title ?? "Learn"} · Seedwise`;
    scrollTo({ top: 0, behavior: "instant" });
  }, [page, step]);
  if (error) throw new Error(error);
  if (page === "glossary") return <Glossary />;
  if (!stop && page !== "sandbox") return <Contents isLost={Boolean(page)} />;
  if (!boards) return null;
  return (
    <LessonFrame stop={stop}>
      {stop ? <stop.Step key={stop.path} {...boards} /> : <Sandbox {...boards} />}
    </LessonFrame>
  );
}
