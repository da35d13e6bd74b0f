import type { JSX } from "preact";
import type { TraceEvent } from "../../../package/bindings/types";
import type { Profile } from "../player/profile";
import "./Pseudocode.css";

/** A kind of event, or the outcome of a decision. */
type Moment = TraceEvent["kind"] | "select" | "reject";
type Line = [depth: number, text: string, ...litBy: Moment[]];

const LOOP: Line = [0, "for each target u, in order", "examine"];
const SKIP: Line = [1, "if u has been reached, skip it", "skip"];
const TEST: Line = [1, "if (front + rear) / 2 ≥ cost of u", "select"];
const REJECT: Line = [1, "else turn u down", "reject"];
const OBSERVE: Line[] = [
  [2, "pay u and watch the cascade", "seed", "wave"],
  [2, "remove everyone it reached", "remove"],
];
const CHOOSE: Line = [2, "add u to the set"];
const PAY_ALL: Line = [0, "pay the whole set, and watch", "seed", "wave", "remove"];

const sampling = (enough: string, draw: string): Line[] => [
  [1, `until the band clears the cost, or ${enough}`],
  [2, draw, "round"],
];
const adaptive = (measure: Line[]): Line[] => [LOOP, SKIP, ...measure, TEST, ...OBSERVE, REJECT];
const fixed = (measure: Line[]): Line[] => [LOOP, ...measure, TEST, CHOOSE, REJECT, PAY_ALL];
const ranked = (best: string): Line[] => [
  [0, `for each target u, by ${best}`, "examine"],
  [1, "with no limit, stop at the first plan’s size"],
  [1, "if the limits allow, add u to the set", "select"],
  [1, "else skip u", "reject"],
  PAY_ALL,
];
const HYBRID = sampling("ε and ζ are at their floors", "sample front and rear; tighten ε or ζ");

const CODE: Record<Profile["method"], Line[]> = {
  adg: adaptive([[1, "work out front and rear", "round"]]),
  addatp: adaptive(sampling("ζ is at its floor", "sample front and rear; tighten ζ")),
  hatp: adaptive(HYBRID),
  pooled: adaptive(sampling("nearly does", "replay more of the pool’s samples")),
  ars: [LOOP, SKIP, [1, "if a coin comes up heads", "select"], ...OBSERVE, REJECT],
  hntp: fixed(HYBRID),
  ndg: fixed([[1, "estimate front and rear from one sample", "round"]]),
  nsg: [
    [0, "repeat"],
    [1, "find the u that adds the most profit", "examine", "round"],
    [1, "if it adds any, add u to the set", "select"],
    [1, "else turn the rest down", "reject"],
    PAY_ALL,
  ],
  all: [LOOP, [1, "add u to the set", "select"], PAY_ALL],
  planner: [
    [0, "repeat"],
    [1, "plan the best set that can be afforded", "plan"],
    [1, "pay its first part and watch", "seed", "wave"],
    [1, "remove everyone it reached", "remove"],
    [0, "until the plan is empty"],
  ],
  firstplan: [[0, "plan the best set that can be afforded", "plan"], PAY_ALL],
  random: [
    [0, "for each target u, in a random order", "examine"],
    [1, "if the limits allow, add u to the set", "select"],
    PAY_ALL,
  ],
  set: [[0, "take each name on the list", "examine", "select"], PAY_ALL],
  recording: [
    [0, "for each round that was recorded"],
    [1, "skip whoever has been reached", "skip"],
    [1, "take the others", "examine", "select"],
    [1, "pay them and watch", "seed", "wave", "remove"],
  ],
  degree: ranked("falling number of contacts"),
  pagerank: ranked("falling PageRank"),
};

const LEARN: Line = [1, "favour the strengths that give such a cascade"];

interface Props {
  method: Profile["method"];
  event?: TraceEvent;
  /** Whether the strength is unknown, which gives the planner one more line. */
  isLearning: boolean;
  /** Where nobody has a fee, nobody is paid. */
  isFree: boolean;
}

export function Pseudocode({ method, event, isLearning, isFree }: Props): JSX.Element {
  const lines =
    isLearning && method === "planner" ? CODE.planner.toSpliced(-1, 0, LEARN) : CODE[method];
  const moment = event?.kind === "decide" ? (event.select ? "select" : "reject") : event?.kind;
  return (
    <ol class="pseudocode" aria-label="Pseudocode">
      {lines.map(([depth, text, ...litBy]) => (
        <li
          key={text}
          style={{ "--depth": depth }}
          aria-current={moment && litBy.includes(moment) ? "step" : undefined}
        >
          {isFree
            ? text.replace("pay", "pick").replace("can be afforded", "the limits allow")
            : text}
        </li>
      ))}
    </ol>
  );
}
