import type { NodeId, SeedSet, Setup } from "../../package/bindings/types";

/** The set-up with these sets. If the one that played is gone, its policy plays. */
export function withSeedSets(setup: Setup, sets: SeedSet[]): Setup {
  const seed_set = sets.find(({ name }) => name === setup.seed_set)?.name;
  return { ...setup, seed_sets: sets.length > 0 ? sets : undefined, seed_set };
}

/** The sets in a network whose nodes have other numbers. Whoever has none there is left out. */
export function renumberSeedSets(
  setup: Setup,
  numberOf: (node: NodeId) => NodeId | undefined,
): Setup {
  const surviving = (nodes: NodeId[]): NodeId[] => nodes.flatMap((node) => numberOf(node) ?? []);
  const sets = (setup.seed_sets ?? []).map((set): SeedSet => {
    const seeds = surviving(set.seeds);
    if (!set.rounds) return { ...set, seeds };
    const unpaid = [...set.seeds];
    const rounds = set.rounds.map((size) => surviving(unpaid.splice(0, size)).length);
    return { ...set, seeds, rounds: rounds.filter((size) => size > 0) };
  });
  return withSeedSets(
    setup,
    sets.filter(({ seeds }) => seeds.length > 0),
  );
}

/** `name`, or the first of "name 2", "name 3" and so on that is free. */
export function freeName(name: string, taken: { name: string }[]): string {
  const names = new Set(taken.map((set) => set.name));
  let free = name;
  for (let number = 2; names.has(free); number++) free = `${name} ${number}`;
  return free;
}
