// Opens graphs and tables of people. Whatever is refused leaves the open scenario as it is.

import { batch, type ReadonlySignal, signal } from "@preact/signals";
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
  setRival,
} from "../../state/scenario";
import { usualTop } from "../../state/targets";
import { askFiles, type NamedBytes } from "../../workers/files";
import { scenarioOf } from "./settings";
import { GUESS_EVERYTHING, type Source, sources } from "./source";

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

const pendingSource = signal<Pending | null>(null);
/** The file that is being read. */
export const pending: ReadonlySignal<Pending | null> = pendingSource;
const refusalSource = signal<Refusal | null>(null);
export const refusal: ReadonlySignal<Refusal | null> = refusalSource;
const doubtedSource = signal<Source | null>(null);
/** The last table that was opened on a guess, which its owner should see. */
export const doubted: ReadonlySignal<Source | null> = doubtedSource;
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

async function bytesOf(file: File): Promise<NamedBytes> {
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
  return {
    ...before.setup,
    targets,
    worth,
    active,
    spreaders_only: fresh.spreaders_only,
    forced: [],
    probability: probability === "column" ? "auto" : probability,
  };
}

/** Opens the graph in these files. Gives what was made of them, and why if they were refused. */
async function read(
  files: NamedBytes[],
  options: ReadOptions,
  signal: AbortSignal,
): Promise<{ source: Source; refused: string | null }> {
  const { answer, network } = await askFiles("graph", { options }, { files }, signal);
  const { understood, notices, settings, people } = answer;
  const main = files.find(({ name }) => name === understood.sheet) ?? files[0];
  const companions = files.filter((file) => file !== main);
  const source = { name: main.name, bytes: main.bytes, companions, options, understood, notices };
  if (!network) return { source, refused: sentence(answer.refusal) };
  const next = scenarioOf(settings, network);
  const before = scenario.value;
  const earlier = before && sources.get(before.network)?.bytes;
  const isAgain = before !== null && files.some(({ bytes }) => bytes === earlier);
  if (understood.format !== "scenario") {
    sources.set(network, source);
    next.title = source.name;
    if (!people.targets) next.setup = { ...next.setup, targets: usualTop(network) };
    if (isAgain) next.setup = carriedOver(before, network, next.setup);
  }
  batch(() => {
    refusalSource.value = null;
    if (understood.format === "scenario") setRival(null);
    (isAgain ? openScenario : replaceScenario)(next, settings.step);
  });
  return { source, refused: null };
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

async function readPeople({ name, bytes }: NamedBytes, signal: AbortSignal): Promise<void> {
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
  const source = sources.get(known);
  const companions = [...(source?.companions ?? []), { name, bytes }];
  if (source) sources.set(network, { ...source, companions });
  const { people, notices } = answer;
  const targets = people.targets ? { table: people.targets } : before.setup.targets;
  const [worth, active] = [
    people.worth ?? before.setup.worth,
    people.active ?? before.setup.active,
  ];
  batch(() => {
    refusalSource.value = null;
    targetNoticesSource.value = { targets, notices };
    openScenario({
      ...before,
      network,
      setup: { ...before.setup, targets, worth, active },
      layout: network.labels.length === known.labels.length ? before.layout : null,
      example: isSame ? before.example : undefined,
    });
  });
}

/**
 * Opens whatever the core finds in the files: a graph with any tables of its people, a scenario, or
 * a table of targets or people for the open graph. A campaign is refused unless it has a taker.
 */
export function openFiles(files: File[], takeCampaign?: (file: File) => void): Promise<void> {
  return attempt(files[0].name, async (signal) => {
    const contents = await Promise.all(files.map(bytesOf));
    const { source, refused } = await read(contents, GUESS_EVERYTHING, signal);
    const { kind, certainty } = source.understood;
    if (refused === null) {
      if (certainty === "doubtful" || certainty === "guessed") doubtedSource.value = source;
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
    const again = await read([{ name, bytes }, ...companions], options, signal);
    if (again.refused !== null)
      refusalSource.value = { name, message: again.refused, source: again.source };
  };
  return attempt(name, work, { bytes, options });
}

export function openTargets(file: File): Promise<void> {
  return attempt(file.name, async (signal) => readTargets(await bytesOf(file), signal));
}
