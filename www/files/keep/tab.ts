// Keeps the work through a reload. It lives in the tab's history entry, so that tabs do not
// overwrite each other, a new visit starts afresh, and blocked storage does not matter.

import { batch, effect } from "@preact/signals";
import type { Network } from "../../engine/network";
import type { Origin, Policy, ScenarioSettings } from "../../engine/types";
import { address } from "../../shell/address";
import { showError } from "../../shell/alerts";
import { type Choices, choices, choicesFor } from "../../store/comparing";
import {
  type OpenScenario,
  openScenario,
  rival,
  scenario,
  setAside,
  step,
} from "../../store/scenario";
import { leanSettingsOf, scenarioOf } from "../settings";
import { sources } from "../source";
import { type KeptGraph, shelve, takeFromShelf } from "./shelf";

const VERSION = 1;
/** A larger graph goes to the shelf, and the history holds its key. */
const MOST_BYTES_IN_HISTORY = 400_000;
/** Browsers refuse a page that rewrites its history more often. */
const WRITE_EVERY_MILLISECONDS = 400;

interface KeptScenario {
  settings: ScenarioSettings;
  example?: Origin;
  graph: KeptGraph | number;
}

interface KeptWork extends KeptScenario {
  version: number;
  rival: Policy | null;
  comparing?: Choices;
  /** Kept only if it fits in the history. */
  aside?: KeptScenario;
}

/** Only the latest is known to be there: later graphs push earlier ones off the shelf. */
let shelved: { network: Network; key: number } | undefined;
/** A graph that is still on its way to the shelf, or did not fit there. */
const unshelved = new WeakSet<Network>();

function fitsInHistory(network: Network): boolean {
  const fileBytes = sources.get(network)?.bytes.byteLength ?? 0;
  return 16 * (network.labels.length + network.tails.length) + fileBytes <= MOST_BYTES_IN_HISTORY;
}

function graphOrKey(network: Network): KeptGraph | number {
  const graph = { network, source: sources.get(network) };
  if (fitsInHistory(network)) return graph;
  if (shelved?.network !== network) {
    shelved = { network, key: Date.now() + Math.random() };
    unshelved.add(network);
    shelve(shelved.key, graph).then(
      () => unshelved.delete(network),
      () =>
        showError(
          "This browser’s storage is blocked or full, so a reload would lose this graph. To keep it, export the scenario file.",
        ),
    );
  }
  return shelved.key;
}

function toKeep(open: OpenScenario, atStep: number): KeptScenario {
  const { example, network } = open;
  return { settings: leanSettingsOf(open, atStep), example, graph: graphOrKey(network) };
}

function write(open: OpenScenario | null): void {
  if (!open) return;
  const aside = setAside.peek();
  const work: KeptWork = {
    version: VERSION,
    ...toKeep(open, step.peek()),
    rival: rival.peek(),
    comparing: choicesFor(open.network),
    aside: aside && fitsInHistory(aside.network) ? toKeep(aside, 0) : undefined,
  };
  try {
    history.replaceState({ ...history.state, work }, "");
  } catch {
    // The browser asks for a pause. The next change, or leaving, writes again.
  }
}

export function keepWork(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const flush = (): void => {
    clearTimeout(timer);
    timer = undefined;
    write(scenario.peek());
  };
  effect(() => {
    // Another address is another history entry, which starts empty.
    void [scenario.value, step.value, rival.value, choices.value, address.value];
    timer ??= setTimeout(flush, WRITE_EVERY_MILLISECONDS);
  });
  addEventListener("beforeunload", (event) => {
    flush();
    const network = scenario.peek()?.network;
    if (network && unshelved.has(network)) event.preventDefault();
  });
  document.addEventListener("visibilitychange", flush);
}

async function revive({ graph: kept, settings, example }: KeptScenario): Promise<OpenScenario> {
  const graph = typeof kept === "number" ? await takeFromShelf(kept).catch(() => undefined) : kept;
  if (!graph) throw new Error(`This browser did not keep ${settings.title}. Open it again.`);
  const { network, source } = graph;
  if (source) sources.set(network, source);
  if (typeof kept === "number") shelved = { network, key: kept };
  return { ...scenarioOf(settings, network), example };
}

export async function restoreWork(): Promise<void> {
  const work: KeptWork | undefined = history.state?.work;
  if (!work) return;
  if (work.version !== VERSION) throw new Error("This tab’s work was kept by a newer Seedwise.");
  if (work.aside) setAside.value = await revive(work.aside);
  const open = await revive(work);
  batch(() => {
    rival.value = work.rival;
    choices.value = work.comparing ?? {};
    openScenario(open, work.settings.step);
  });
}
