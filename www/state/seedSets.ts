// The user's own seed sets, which are part of the open set-up.

import { batch } from "@preact/signals";
import { contestantOfSet } from "../../package/bindings/contestants";
import type { SeedSet, Setup } from "../../package/bindings/types";
import { navigate } from "./address";
import { requestComparison } from "./comparing";
import { changeSetup, rival, scenario, setRival } from "./scenario";
import { withSeedSets } from "./seedSetEdits";

const openSets = (): SeedSet[] => scenario.value?.setup.seed_sets ?? [];

function store(sets: SeedSet[], change: Partial<Setup> = {}): void {
  if (!scenario.value) return;
  const { seed_sets, seed_set } = withSeedSets({ ...scenario.value.setup, ...change }, sets);
  changeSetup({ ...change, seed_sets, seed_set });
}

/** Each takes the place of the set that has its name. `change` goes with it, as one step to undo. */
export function addSeedSets(added: SeedSet[], change?: Partial<Setup>): void {
  const byName = new Map([...openSets(), ...added].map((set) => [set.name, set]));
  store([...byName.values()], change);
}

/** Puts `next` in the place of the set that had this name, also where that is on show. */
export function replaceSeedSet(name: string, next: SeedSet, change?: Partial<Setup>): void {
  const isPlaying = scenario.value?.setup.seed_set === name;
  batch(() => {
    if (rival.value === contestantOfSet(name)) setRival(contestantOfSet(next.name));
    store(
      openSets().map((set) => (set.name === name ? next : set)),
      { ...(isPlaying && { seed_set: next.name }), ...change },
    );
  });
}

export function removeSeedSets(gone: SeedSet[]): void {
  store(openSets().filter((set) => !gone.includes(set)));
}

/** Adds the sets, and plays them against the policies in many worlds. */
export function compareSeedSets(sets: SeedSet[]): void {
  addSeedSets(sets);
  requestComparison();
  navigate("compare");
}
