import type { JSX } from "preact";
import type { TraceEvent } from "../../../package/bindings/types";
import { profileOf } from "../player/profile";
import { isFree, type RunAt, stepAt, type Trace } from "../player/trace";
import "./Stages.css";

type Stage = [name: string, ...litBy: TraceEvent["kind"][]];

function stagesOf(trace: Trace): Stage[] {
  const { isAdaptive, evidence, method } = profileOf(trace) ?? {};
  const pay = isFree(trace) ? "Pick" : "Pay";
  const watch: Stage = ["Watch it spread", "wave", "remove"];
  if (!isAdaptive) {
    const choose: Stage = ["Choose a set", "examine", "round", "decide", "plan"];
    return [choose, [isFree(trace) ? "Start them all" : "Pay them all", "seed"], watch];
  }
  if (evidence === "plan") return [["Make a plan", "plan"], [`${pay} part of it`, "seed"], watch];
  if (method === "recording")
    return [["Replay a round", "examine", "decide", "skip"], [`${pay} them`, "seed"], watch];
  const first = evidence === "nothing" ? "Take the next" : "Weigh one";
  return [[first, "examine", "round"], [`${pay} or pass`, "decide", "seed", "skip"], watch];
}

/** The whole method in three plain steps, with the present one lit. */
export function Stages({ trace, cursor }: RunAt): JSX.Element {
  const kind = stepAt(trace, cursor)?.event.kind;
  return (
    <ol class="stages" aria-label="The method">
      {stagesOf(trace).map(([name, ...litBy]) => (
        <li key={name} aria-current={kind && litBy.includes(kind) ? "step" : undefined}>
          {name}
        </li>
      ))}
    </ol>
  );
}
