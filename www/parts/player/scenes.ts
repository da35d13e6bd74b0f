// Playback tells a run in scenes: stretches of steps that play as one motion under one sentence.

import type { Rule, Step, TraceEvent } from "../../../package/bindings/types";
import { isSparse } from "../graph/structure";
import { profileOf } from "./profile";
import type { Trace } from "./trace";

/** So many cascades, and so many rejections, are told in full. The reader then knows the pattern. */
const TOLD_IN_FULL = 2;

export interface Scene {
  /**
   * A run that draws RR sets opens with "introduce", "walk" and "narrow", in place of its first
   * "weigh". A cascade in full is "pay", "spread" and "settle", and in brief it is one "win".
   * "pass" holds targets who are ruled out unweighed, and "list" several who are taken unweighed.
   * "step" is any other single step.
   */
  kind:
    | "introduce"
    | "walk"
    | "narrow"
    | "weigh"
    | "choose"
    | "explain"
    | "reject"
    | "pay"
    | "spread"
    | "settle"
    | "win"
    | "pass"
    | "list"
    | "step";
  /** The cursors of its first and last steps. */
  first: number;
  last: number;
}

/** Whether this is the run's first round of RR sets, where playback walks one of them. */
export function isFirstWalk(trace: Trace, cursor: number): boolean {
  if ((profileOf(trace)?.evidence ?? "oracle") === "oracle") return false;
  return cursor > 0 && trace.steps.findIndex(({ event }) => event.kind === "round") === cursor - 1;
}

function divide(trace: Trace): Scene[] {
  const scenes: Scene[] = [];
  let [next, cascades, rejections] = [1, 0, 0];
  const eventAt = (cursor: number): TraceEvent | undefined => trace.steps[cursor - 1]?.event;
  const add = (kind: Scene["kind"], last: number): void => {
    if (last < next) return;
    scenes.push({ kind, first: next, last });
    next = last + 1;
  };
  /** The last cursor of the stretch after `cursor` whose steps all pass a test. */
  const endOf = (cursor: number, belongs: (at: number) => boolean): number => {
    let last = cursor;
    while (last < trace.steps.length && belongs(last + 1)) last++;
    return last;
  };
  const isA = (kind: TraceEvent["kind"]) => (at: number) => eventAt(at)?.kind === kind;
  /** The rule that decides at this step, or straight after the target is named. */
  const ruleAt = (at: number): Rule | undefined => {
    const event = eventAt(isA("examine")(at) ? at + 1 : at);
    return event?.kind === "decide" ? event.rule : undefined;
  };
  const isPassedOver = (at: number): boolean => isA("skip")(at) || ruleAt(at) === "unaffordable";
  const isListed = (at: number): boolean =>
    ["listed", "drawn", "always"].includes(ruleAt(at) ?? "");

  const addCascade = (seed: number): void => {
    const lastWave = endOf(seed, isA("wave"));
    const last = endOf(lastWave, isA("remove"));
    const event = eventAt(seed);
    const isWasted = event?.kind === "seed" && event.already_active;
    if (isWasted || cascades++ >= TOLD_IN_FULL) {
      add("win", last);
      return;
    }
    add("pay", seed);
    // The last wave wins nobody.
    if (isSparse(trace.network)) while (next < lastWave) add("step", next);
    else add("spread", lastWave - 1);
    add("settle", last);
  };
  const addVerdict = (cursor: number): void => {
    const [verdict, after] = [eventAt(cursor), eventAt(cursor + 1)];
    if (verdict?.kind !== "decide") add("step", cursor);
    else if (!verdict.select) {
      const isWeighed = isA("round")(cursor - 1);
      add(isWeighed && rejections++ < TOLD_IN_FULL ? "explain" : "reject", cursor);
    } else if (after?.kind === "seed" && after.node === verdict.node) addCascade(cursor + 1);
    else add("choose", cursor);
  };
  const addExamination = (): void => {
    const lastRound = endOf(next, isA("round"));
    if (lastRound === next) addVerdict(endOf(next, isA("decide")));
    else if (isFirstWalk(trace, next + 1)) {
      add("introduce", next);
      add("walk", next);
      add("narrow", lastRound);
    } else add("weigh", lastRound);
  };

  while (next <= trace.steps.length) {
    if (isPassedOver(next)) add("pass", endOf(next, isPassedOver));
    else if (isListed(next) && isListed(next + 2)) add("list", endOf(next, isListed));
    else if (isA("examine")(next)) addExamination();
    else if (isA("seed")(next)) addCascade(next);
    else addVerdict(next);
  }
  return scenes;
}

const known = new WeakMap<Step[], Scene[]>();

/** Undefined before the first step, and past the last. */
export function sceneAt(trace: Trace, cursor: number): Scene | undefined {
  const scenes = known.get(trace.steps) ?? divide(trace);
  known.set(trace.steps, scenes);
  return scenes.find(({ first, last }) => first <= cursor && cursor <= last);
}
