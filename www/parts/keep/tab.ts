// Keeps the work through a reload. It lives in the tab's history entry, so that tabs do not
// overwrite each other, a new visit starts afresh, and blocked storage does not matter.

import { batch, effect } from "@preact/signals";
import type { Network } from "../../../package/bindings/network";
import type { Origin, Policy, ScenarioSettings } from "../../../package/bindings/types";
import { address } from "../../state/address";
import { showError } from "../../state/alerts";
import { type Choices, choices, choicesFor, replaceChoices } from "../../state/comparing";
import {
  type OpenScenario,
  openScenario,
  putAside,
  rival,
  scenario,
  setAside,
  setRival,
  step,
} from "../../state/scenario";
import { leanSettingsOf, scenarioOf } from "../files/settings";
import { sources } from "../files/source";
import { type KeptGraph, loadGraph, storeGraph } from "./largeGraphs";

const VERSION = 1;
/** A larger graph goes to IndexedDB, and the history holds its key. */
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

/** Only the latest is known to be there: later graphs push earlier ones out of storage. */
let stored: { network: Network; key: number } | undefined;
/** A graph that is still on its way to IndexedDB, or did not fit there. */
const unstored = new WeakSet<Network>();

function fitsInHistory(network: Network): boolean {
  const fileBytes = sources.get(network)?.bytes.byteLength ?? 0;
  return 16 * (network.labels.length + network.tails.length) + fileBytes <= MOST_BYTES_IN_HISTORY;
}

function graphOrKey(network: Network): KeptGraph | number {
  const graph = { network, source: sources.get(network) };
  if (fitsInHistory(network)) return graph;
  if (stored?.network !== network) {
    stored = { network, key: Date.now() + Math.random() };
    unstored.add(network);
    storeGraph(stored.key, graph).then(
      () => unstored.delete(network),
      () =>
        showError(
          "This browser’s storage is blocked or full, so a reload would lose this graph. To keep it, export the scenario file.",
        ),
    );
  }
  return stored.key;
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
    if (network && unstored.has(network)) event.preventDefault();
  });
  document.addEventListener("visibilitychange", flush);
}

async function revive({ graph: kept, settings, example }: KeptScenario): Promise<OpenScenario> {
  const graph = typeof kept === "number" ? await loadGraph(kept).catch(() => undefined) : kept;
  if (!graph) throw new Error(`This browser did not keep ${settings.title}. Open it again.`);
  const { network, source } = graph;
  if (source) sources.set(network, source);
  if (typeof kept === "number") stored = { network, key: kept };
  return { ...scenarioOf(settings, network), example };
}

export async function restoreWork(): Promise<void> {
  const work: KeptWork | undefined = history.state?.work;
  if (!work) return;
  if (work.version !== VERSION) throw new Error("This tab’s work was kept by a newer Seedwise.");
  if (work.aside) putAside(await revive(work.aside));
  const open = await revive(work);
  batch(() => {
    setRival(work.rival);
    replaceChoices(work.comparing ?? {});
    openScenario(open, work.settings.step);
  });
}
