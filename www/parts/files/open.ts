// Opens graphs and tables of targets. Whatever is refused leaves the open scenario as it is.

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
import { askFiles } from "../../workers/files";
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

function bytesOf(file: File): Promise<ArrayBuffer> {
  if (file.size <= MOST_MEGABYTES * 1e6) return file.arrayBuffer();
  throw new Error(
    `the file is past the page’s limit of ${MOST_MEGABYTES} MB: use the command line`,
  );
}

/** What still fits of a set-up after its file was read in another way. */
function carriedOver(before: OpenScenario, network: Network, fresh: Setup): Setup {
  const { probability, targets } = before.setup;
  return {
    ...before.setup,
    forced: [],
    probability: probability === "column" ? "auto" : probability,
    targets: haveSameNodes(before.network, network) ? targets : fresh.targets,
  };
}

async function read(
  { name, bytes }: Pick<Source, "name" | "bytes">,
  options: ReadOptions,
  signal: AbortSignal,
): Promise<void> {
  const { answer, network } = await askFiles("graph", { options }, { bytes }, signal);
  const { understood, notices, settings } = answer;
  const source = { name, bytes, options, understood, notices };
  if (!network) {
    const isAdjustable = understood.columns.length > 0 || /encoding/.test(answer.refusal ?? "");
    refusalSource.value = {
      name,
      message: sentence(answer.refusal),
      source: isAdjustable ? source : undefined,
    };
    return;
  }
  const next = scenarioOf(settings, network);
  const before = scenario.value;
  const isAgain = before !== null && sources.get(before.network)?.bytes === bytes;
  if (understood.format !== "scenario") {
    sources.set(network, source);
    next.title = name;
    next.setup = { ...next.setup, targets: usualTop(network) };
    if (isAgain) next.setup = carriedOver(before, network, next.setup);
  }
  batch(() => {
    refusalSource.value = null;
    if (understood.format === "scenario") setRival(null);
    (isAgain ? openScenario : replaceScenario)(next, settings.step);
  });
}

/** Opens a graph in any format, or a scenario file. */
export function openGraph(file: File): Promise<void> {
  const { name } = file;
  return attempt(name, async (signal) =>
    read({ name, bytes: await bytesOf(file) }, GUESS_EVERYTHING, signal),
  );
}

export function openText(text: string): Promise<void> {
  return openDropped(new File([text], "Pasted graph"));
}

export function readAgain(source: Source, change: Partial<ReadOptions>): Promise<void> {
  const { name, bytes } = source;
  const asked = pending.value?.asked;
  const options = { ...(asked?.bytes === bytes ? asked : source).options, ...change };
  return attempt(name, (signal) => read(source, options, signal), { bytes, options });
}

export function openTargets(file: File): Promise<void> {
  return attempt(file.name, async (signal) => {
    const network = scenario.value?.network;
    const { answer } = await askFiles(
      "targets",
      {},
      { network, bytes: await bytesOf(file) },
      signal,
    );
    if (scenario.value?.network !== network) return;
    const targets = { table: answer.items };
    batch(() => {
      refusalSource.value = null;
      targetNoticesSource.value = { targets, notices: answer.notices };
      changeSetup({ targets });
    });
  });
}

/** Empty if the file cannot be read, which opening it will then report. */
export function startOf(file: File, bytes: number): Promise<string> {
  return file
    .slice(0, bytes)
    .text()
    .catch(() => "");
}

/** A table of targets would also read as an edge list. Its header tells the two apart. */
export async function openDropped(file: File): Promise<void> {
  const start = await startOf(file, 400);
  // Without its zero bytes, a header in UTF-16 reads as plain text.
  const isTable = /^[^,;\t\n#%]+[,;\t] *"?(cost|price)"?\s*\n/i.test(start.replaceAll("\0", ""));
  return isTable ? openTargets(file) : openGraph(file);
}
