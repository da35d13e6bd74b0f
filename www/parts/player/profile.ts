// Who plays in a run: a built-in policy, a seed set, or the recorded rounds of a user's function.

import { isPolicy } from "../../../package/bindings/contestants";
import type { Contestant, Policy } from "../../../package/bindings/types";
import { contestantOf, labelOf, POLICIES } from "../../state/policies";
import type { Trace } from "./trace";

export interface Profile {
  contestant: Contestant;
  /** What decides: a policy, or a list of the user's. */
  method: Policy | "set" | "recording";
  name: string;
  gloss: string;
  isAdaptive: boolean;
  evidence: (typeof POLICIES)[Policy]["evidence"];
}

/** Null until the engine has said which policy suits the network. */
export function profileOf({ setup, overview }: Pick<Trace, "setup" | "overview">): Profile | null {
  const contestant = contestantOf(setup, overview);
  if (!contestant) return null;
  if (isPolicy(contestant)) return { ...POLICIES[contestant], contestant, method: contestant };
  const listed = { ...labelOf(contestant), contestant, evidence: "nothing" } as const;
  return setup.seed_sets?.find(({ name }) => name === setup.seed_set)?.rounds
    ? { ...listed, method: "recording", gloss: "a function’s recorded rounds", isAdaptive: true }
    : { ...listed, method: "set", isAdaptive: false };
}

/** Its name for use in a sentence, where a user's own needs quotation marks. */
export function mentionOf(trace: Pick<Trace, "setup" | "overview">): string {
  const profile = profileOf(trace);
  if (!profile) return "";
  return isPolicy(profile.contestant) ? profile.name : `“${profile.name}”`;
}
