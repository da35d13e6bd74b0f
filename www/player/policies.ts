import type { Choice } from "../design/fields";
import type { Policy } from "../engine/types";

interface Description {
  name: string;
  /** A few words to go with the name. */
  gloss: string;
  summary: string;
  isAdaptive: boolean;
}

export const POLICIES: Record<Policy, Description> = {
  adg: {
    name: "ADG",
    gloss: "double greedy",
    summary: "Weighs each target in turn, and watches each cascade before it pays anyone else.",
    isAdaptive: true,
  },
  addatp: {
    name: "AddATP",
    gloss: "additive error",
    summary:
      "Decides as ADG does, from samples. It samples until it is off by a set number of people at most.",
    isAdaptive: true,
  },
  hatp: {
    name: "HATP",
    gloss: "hybrid error",
    summary:
      "Decides as ADG does, from samples. It allows large values a larger error, and so needs fewer.",
    isAdaptive: true,
  },
  pooled: {
    name: "Pooled",
    gloss: "this project’s variant",
    summary:
      "This project’s variant of HATP, not the paper’s. It keeps the guarantee and reuses one pool of samples.",
    isAdaptive: true,
  },
  ars: {
    name: "ARS",
    gloss: "coin toss",
    summary: "Tosses a coin for each target who has not been reached yet.",
    isAdaptive: true,
  },
  hntp: {
    name: "HNTP",
    gloss: "HATP, not looking",
    summary: "Decides as HATP does, but settles on all its seeds before any cascade runs.",
    isAdaptive: false,
  },
  nsg: {
    name: "NSG",
    gloss: "simple greedy",
    summary: "Keeps adding the target who adds the most profit, then pays them all.",
    isAdaptive: false,
  },
  ndg: {
    name: "NDG",
    gloss: "double greedy, fixed",
    summary: "Weighs each target in turn on one sample, then pays all that it chose.",
    isAdaptive: false,
  },
  all: {
    name: "All",
    gloss: "pay every target",
    summary: "Pays every target, whatever happens.",
    isAdaptive: false,
  },
};

/** Adaptive, and not by chance: the kind that can give advice. */
export function weighsInTurn(policy: Policy): boolean {
  return POLICIES[policy].isAdaptive && policy !== "ars";
}

export function kindOf(isAdaptive: boolean): string {
  return isAdaptive ? "Adaptive: looks before it pays" : "Fixed set: chooses once";
}

export const POLICY_CHOICES: Choice<Policy>[] = Object.entries(POLICIES).map(
  ([value, { name, gloss, isAdaptive }]) => ({
    value: value as Policy,
    label: `${name}: ${gloss}`,
    group: kindOf(isAdaptive),
  }),
);
