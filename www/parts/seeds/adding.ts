// Reads seed sets from files and from pasted text. A file that is refused does not stop the others.

import { type ReadonlySignal, signal } from "@preact/signals";
import { contestantOfSet } from "../../../package/bindings/contestants";
import { sentence } from "../../../package/bindings/engine";
import type { Network } from "../../../package/bindings/network";
import type { NodeId, SeedSet, Setup } from "../../../package/bindings/types";
import { formatList, isolate, people } from "../../design/format";
import { freeForAll } from "../../state/fees";
import { type OpenScenario, opening, scenario } from "../../state/scenario";
import { freeName } from "../../state/seedSetEdits";
import { addSeedSets } from "../../state/seedSets";
import { usualTop } from "../../state/targets";
import { engine } from "../../workers/engine";
import { askFiles, type NamedBytes } from "../../workers/files";
import { bytesOf, openDropped } from "../files/open";
import { isSame } from "../keep/isSame";

/** What became of the sets that were last added. */
interface Report {
  opening: object;
  refusals: string[];
  notices: string[];
}

const reportSource = signal<Report | null>(null);
export const report: ReadonlySignal<Report | null> = reportSource;

export function tell(refusals: string[], notices: string[]): void {
  reportSource.value = { opening: opening.value, refusals, notices };
}

/** For each set, why it cannot be paid in this set-up, or null. */
export async function faultsOf(
  { network, setup }: Pick<OpenScenario, "network" | "setup">,
  sets: SeedSet[],
  signal?: AbortSignal,
): Promise<(string | null)[]> {
  const policies = sets.map(({ name }) => contestantOfSet(name));
  const asked = { network, setup: { ...setup, seed_sets: sets, seed_set: undefined }, policies };
  return (await engine.ask("vet", asked, { signal })).faults;
}

export const largestOf = (sets: SeedSet[]): number =>
  sets.reduce((most, { seeds }) => Math.max(most, seeds.length), 1);

/** Whether the targets and their costs are still those that the page made up for a file. */
export function hasNoWordOnTargets({ network, setup, example }: OpenScenario): boolean {
  const isPriced = (setup.fee ?? setup.budget) !== undefined;
  return !example && !isPriced && isSame(setup.targets, usualTop(network));
}

/** Targets that the page made up give way to the user's seeds, as on the command line. */
export async function roomFor(
  open: OpenScenario,
  sets: SeedSet[],
): Promise<{ change: Partial<Setup>; notices: string[] }> {
  if (!hasNoWordOnTargets(open) || (await faultsOf(open, sets)).every((fault) => !fault))
    return { change: {}, notices: [] };
  const most = open.setup.at_most ?? largestOf([...(open.setup.seed_sets ?? []), ...sets]);
  const notice = `You gave no targets or fees, so anyone can now be picked for free, up to ${people(most)}.`;
  return { change: freeForAll(most), notices: [notice] };
}

export async function readNames(text: string, network: Network): Promise<NodeId[]> {
  const files = [{ name: "Pasted names", bytes: await new Blob([text]).arrayBuffer() }];
  const [{ set, refusal }] = (await askFiles("seed_sets", {}, { network, files })).answer;
  if (!set) throw new Error(sentence(refusal));
  return set.seeds;
}

interface Reading {
  sets: SeedSet[];
  refusals: string[];
  notices: string[];
}

async function readSets(picked: File[], network: Network): Promise<Reading> {
  const reading: Reading = { sets: [], refusals: [], notices: [] };
  const { sets, refusals, notices } = reading;
  const files: NamedBytes[] = [];
  for (const file of picked)
    await bytesOf(file).then(
      (bytes) => files.push(bytes),
      (error) => refusals.push(`${isolate(file.name)}: ${sentence(error)}`),
    );
  for (const read of (await askFiles("seed_sets", {}, { network, files })).answer) {
    if (read.set) sets.push({ ...read.set, name: freeName(read.set.name, sets) });
    else refusals.push(read.refusal ?? read.file);
    notices.push(...read.notices.map((notice) => `${isolate(read.file)}: ${notice}`));
  }
  return reading;
}

async function add(reading: Reading, network: Network, isPlayed: boolean): Promise<void> {
  const { sets, refusals } = reading;
  const open = scenario.value;
  if (open?.network !== network) return;
  if (sets.length === 0) return tell(refusals, reading.notices);
  const { change, notices } = await roomFor(open, sets);
  if (scenario.value?.network !== network) return;
  const known = new Set(open.setup.seed_sets?.map(({ name }) => name));
  const replaced = sets.filter(({ name }) => known.has(name)).map(({ name }) => isolate(name));
  if (replaced.length > 0)
    notices.push(`Replaced by a file of the same name: ${formatList(replaced)}.`);
  addSeedSets(sets, { ...change, ...(isPlayed && { seed_set: sets[0].name }) });
  tell(refusals, [...notices, ...reading.notices]);
}

/** With `isPlayed`, the first of them takes the policy's place. */
export async function openSeedSets(files: File[], isPlayed: boolean): Promise<void> {
  const network = scenario.value?.network;
  if (network) await add(await readSets(files, network), network, isPlayed);
}

/** Several files are seed sets if most of them list people of the open network, and else a graph. */
export async function openSetsOrGraph(files: File[]): Promise<void> {
  const network = scenario.value?.network;
  const reading = network && files.length > 1 && (await readSets(files, network));
  const areSets = reading && reading.sets.length > files.length / 2;
  await (areSets ? add(reading, network, false) : openDropped(...files));
}
