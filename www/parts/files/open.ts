// Opens graphs and tables of people. Whatever is refused leaves the open scenario as it is.

import { batch, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Contestant } from "../../../package/bindings/contestants";
import { sentence } from "../../../package/bindings/engine";
import { haveSameNodes, type Network } from "../../../package/bindings/network";
import { LIMITS } from "../../../package/bindings/rules";
import type { ReadOptions, Setup, Targets } from "../../../package/bindings/types";
import {
  changeSetup,
  type OpenScenario,
  openScenario,
  replaceScenario,
  scenario,
} from "../../state/scenario";
import { renumberSeedSets } from "../../state/seedSetEdits";
import { usualTop } from "../../state/targets";
import { askFiles, type NamedBytes } from "../../workers/files";
import { scenarioOf } from "./settings";
import { GUESS_EVERYTHING, needsAnswer, type Source, sourceOf, sources } from "./source";

/** The reader's own limit. Checking it here spares loading a file only to refuse it. */
const MOST_MEGABYTES = LIMITS.pageBytes / 1e6;

export interface Refusal {
  name: string;
  message: string;
  /** Present if the file might be read with other choices. */
  source?: Source;
}

interface Pending {
  name: string;
  controller: AbortController;
  /** Present if a file is being read again. The next change adds to these choices. */
  asked?: Pick<Source, "bytes" | "options">;
}

/** What was made of some files. */
export interface Reading {
  source: Source;
  /** Absent if they were refused. */
  opened?: { scenario: OpenScenario; step: number; rival?: Contestant };
  /** Whether the source is a table of people, which was added to the scenario on show. */
  isAddition?: boolean;
  refused: string;
}

const pendingSource = signal<Pending | null>(null);
/** The file that is being read. */
export const pending: ReadonlySignal<Pending | null> = pendingSource;
const refusalSource = signal<Refusal | null>(null);
export const refusal: ReadonlySignal<Refusal | null> = refusalSource;
const proposalSource = signal<Reading | null>(null);
/** A file that is read but not yet drawn, as its owner has a question to answer first. */
export const proposal: ReadonlySignal<Reading | null> = proposalSource;
const targetNoticesSource = signal<{ targets: Targets; notices: string[] } | null>(null);
/** What the reader said of a table of targets, for as long as those targets stand. */
export const targetNotices: ReadonlySignal<{ targets: Targets; notices: string[] } | null> =
  targetNoticesSource;

export function dismissRefusal(): void {
  refusalSource.value = null;
}

async function attempt(
  name: string,
  work: (signal: AbortSignal) => Promise<void>,
  asked?: Pending["asked"],
): Promise<void> {
  pending.value?.controller.abort();
  const controller = new AbortController();
  pendingSource.value = { name, controller, asked };
  try {
    await work(controller.signal);
  } catch (error) {
    if (!controller.signal.aborted) refusalSource.value = { name, message: sentence(error) };
  } finally {
    if (pending.value?.controller === controller) pendingSource.value = null;
  }
}

export async function bytesOf(file: File): Promise<NamedBytes> {
  if (file.size <= MOST_MEGABYTES * 1e6)
    return { name: file.name, bytes: await file.arrayBuffer() };
  throw new Error(
    `the file is past the page’s limit of ${MOST_MEGABYTES} MB: use the command line`,
  );
}

/** What still fits of a set-up after its file was read in another way. */
function carriedOver(before: OpenScenario, network: Network, fresh: Setup): Setup {
  const { probability } = before.setup;
  const { targets, worth, active } = haveSameNodes(before.network, network) ? before.setup : fresh;
  const numbers = new Map(before.setup.seed_sets && network.labels.map((name, at) => [name, at]));
  return {
    ...renumberSeedSets(before.setup, (node) => numbers.get(before.network.labels[node])),
    targets,
    worth,
    active,
    spreaders_only: fresh.spreaders_only,
    forced: [],
    probability: probability === "column" ? "auto" : probability,
  };
}

/** Where the evidence is against the direction as listed, it takes the likelier one. */
async function read(
  files: NamedBytes[],
  options: ReadOptions,
  signal: AbortSignal,
  directionHint?: string,
): Promise<Reading> {
  const { answer, network } = await askFiles("graph", { options }, { files }, signal);
  const { understood, notices, settings, people } = answer;
  const turn = answer.doubts.find(({ about }) => about === "direction");
  const likeliest = turn?.alternatives[0].options;
  if (likeliest && !likeliest.directed) return read(files, likeliest, signal, turn.message);
  // The dialog asks this in its own way.
  const doubts = answer.doubts.filter((doubt) => doubt !== turn);
  directionHint ??= turn?.message;
  const main = files.find(({ name }) => name === understood.sheet) ?? files[0];
  const companions = files.filter((file) => file !== main);
  const source = { ...main, companions, options, understood, notices, doubts, directionHint };
  if (!network) return { source, refused: sentence(answer.refusal) };
  const next = scenarioOf(settings, network);
  if (understood.format !== "scenario") {
    sources.set(network, source);
    next.title = source.name;
    if (!people.targets) next.setup = { ...next.setup, targets: usualTop(network) };
  }
  return {
    source,
    opened: { scenario: next, step: settings.step, rival: settings.rival },
    refused: "",
  };
}

/** Whether the graph on show came from this file. */
function isOnShow({ bytes, companions = [] }: Source): boolean {
  const earlier = scenario.value && sources.get(scenario.value.network)?.bytes;
  return bytes === earlier || companions.some((file) => file.bytes === earlier);
}

function draw({ source, opened, isAddition }: Reading): void {
  if (!opened) return;
  const { scenario: next, step, rival } = opened;
  const before = isOnShow(source) ? scenario.value : null;
  batch(() => {
    refusalSource.value = null;
    proposalSource.value = null;
    if (isAddition) {
      targetNoticesSource.value = { targets: next.setup.targets, notices: source.notices };
      openScenario(next);
    } else if (before)
      openScenario(
        {
          ...next,
          setup: carriedOver(before, next.network, next.setup),
          setAside: before.setAside,
        },
        step,
      );
    else replaceScenario(next, step, rival);
  });
}

function propose(reading: Reading): void {
  batch(() => {
    refusalSource.value = null;
    proposalSource.value = reading;
  });
}

function until(isSo: () => boolean): Promise<void> {
  return new Promise((resolve) => {
    effect(function (this: { dispose: () => void }) {
      if (!isSo()) return;
      this.dispose();
      resolve();
    });
  });
}

/** Draws the proposed graph once the last change to it is read. False if that was refused. */
export async function acceptProposal(): Promise<boolean> {
  if (proposal.value) await until(() => !pending.value);
  if (proposal.value && refusal.value) return false;
  if (proposal.value) draw(proposal.value);
  return true;
}

export function dropProposal(): void {
  if (!proposal.value) return;
  pending.value?.controller.abort();
  batch(() => {
    refusalSource.value = null;
    proposalSource.value = null;
  });
}

function refuse(source: Source, message: string): void {
  const { columns, sheets } = source.understood;
  const isAdjustable = columns.length > 0 || sheets.length > 1 || /encoding/.test(message);
  refusalSource.value = { name: source.name, message, source: isAdjustable ? source : undefined };
}

async function readTargets({ bytes }: NamedBytes, signal: AbortSignal): Promise<void> {
  const network = scenario.value?.network;
  const { answer } = await askFiles("targets", {}, { network, bytes }, signal);
  if (scenario.value?.network !== network) return;
  const targets = { table: answer.items };
  batch(() => {
    refusalSource.value = null;
    targetNoticesSource.value = { targets, notices: answer.notices };
    changeSetup({ targets });
  });
}

async function readPeople(table: Source, signal: AbortSignal): Promise<void> {
  const { name, bytes } = table;
  const known = scenario.value?.network;
  const { answer, network: joined } = await askFiles(
    "people",
    {},
    { network: known, bytes },
    signal,
  );
  const before = scenario.value;
  if (!before || !joined || before.network !== known) return;
  const isSame = haveSameNodes(known, joined);
  const network = isSame ? known : joined;
  const { people, notices, doubts } = answer;
  const earlier = sourceOf(known);
  const source = earlier && {
    ...earlier,
    companions: [...(earlier.companions ?? []), { name, bytes }],
    doubts: [...earlier.doubts, ...doubts],
  };
  if (source) sources.set(network, source);
  const targets = people.targets ? { table: people.targets } : before.setup.targets;
  // One fee for all would hide the table’s own.
  const fee = people.targets ? undefined : before.setup.fee;
  const [worth, active] = [
    people.worth ?? before.setup.worth,
    people.active ?? before.setup.active,
  ];
  const next = {
    ...before,
    network,
    setup: { ...before.setup, targets, worth, active, fee },
    layout: network.labels.length === known.labels.length ? before.layout : null,
    example: isSame ? before.example : undefined,
  };
  (doubts.length > 0 ? propose : draw)({
    source: { ...table, notices, doubts },
    opened: { scenario: next, step: 0 },
    isAddition: true,
    refused: "",
  });
}

/**
 * Opens whatever the core finds in the files: a graph with any tables of its people, a scenario, or
 * a table of targets or people for the open graph. A campaign is refused unless it has a taker.
 * `choices` are what is already known of the graph. It ends when any question has had its answer.
 */
export async function openFiles(
  files: File[],
  takeCampaign?: (file: File) => void,
  choices: Partial<ReadOptions> = {},
): Promise<void> {
  await attempt(files[0].name, async (signal) => {
    const contents = await Promise.all(files.map(bytesOf));
    const reading = await read(contents, { ...GUESS_EVERYTHING, ...choices }, signal);
    const { source, opened, refused } = reading;
    const { kind } = source.understood;
    if (!opened) proposalSource.value = null;
    if (opened) {
      (needsAnswer(source) ? propose : draw)(reading);
    } else if (kind === "campaign" && takeCampaign) {
      takeCampaign(files[0]);
    } else if ((kind === "targets" || kind === "people") && files.length === 1) {
      await (kind === "targets" ? readTargets : readPeople)(source, signal).catch((error) => {
        signal.throwIfAborted();
        refuse(source, `It looks like a table of ${kind} for the open graph. ${sentence(error)}`);
      });
    } else {
      refuse(source, refused);
    }
  });
  await until(() => !proposal.value);
}

export function openDropped(...files: File[]): Promise<void> {
  return openFiles(files);
}

export function openText(text: string): Promise<void> {
  return openDropped(new File([text], "Pasted graph"));
}

export function readAgain(source: Source, change: Partial<ReadOptions>): Promise<void> {
  const { name, bytes, companions = [] } = source;
  const asked = pending.value?.asked;
  const options = { ...(asked?.bytes === bytes ? asked : source).options, ...change };
  const work = async (signal: AbortSignal): Promise<void> => {
    const isAnswered = options.directed !== null || options.reverse;
    const hint = isAnswered ? source.directionHint : undefined;
    const again = await read([{ name, bytes }, ...companions], options, signal, hint);
    if (again.opened) (isOnShow(source) ? draw : propose)(again);
    else refusalSource.value = { name, message: again.refused, source: again.source };
  };
  return attempt(name, work, { bytes, options });
}

export function openTargets(file: File): Promise<void> {
  return attempt(file.name, async (signal) => readTargets(await bytesOf(file), signal));
}
