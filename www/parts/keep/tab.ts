// The tab's history entry says which network is open, so that a reload finds it and a new visit
// starts afresh. It repeats what the list may lack: storage can be blocked, or too slow for a reload.

import { batch, effect, untracked } from "@preact/signals";
import { address } from "../../state/address";
import { showError } from "../../state/alerts";
import { loadExample } from "../../state/examples";
import { setRival, step } from "../../state/scenario";
import { firstReleaseKeys, readGraph } from "./database";
import { TAB_VERSION, type TabNetwork, type TabState } from "./formats";
import {
  heldOpen,
  isSmall,
  remember,
  type Snapshot,
  show,
  storeOrWarn,
  takeSnapshot,
} from "./openNetwork";
import {
  fetchNetwork,
  type HeldNetwork,
  hasGraph,
  notKept,
  onChangeElsewhere,
  recentNetworks,
  refresh,
  unstored,
} from "./recent";

/** Browsers refuse a page that rewrites its history more often. */
const WRITE_EVERY_MILLISECONDS = 400;
const MOST_UNSTORED_IN_HISTORY = 4;

const loadMigrations = () => import("./firstRelease");

function unstoredThatFit(open: HeldNetwork | undefined): HeldNetwork[] {
  const small = unstored.peek().filter((held) => held !== open && isSmall(held.graph));
  return small.slice(-MOST_UNSTORED_IN_HISTORY);
}

function wouldLoseWork(): boolean {
  const open = heldOpen();
  const safe = unstoredThatFit(open);
  if (open && (isSmall(open.graph) || hasGraph(open.recent.graphKey))) safe.push(open);
  return unstored.peek().some((held) => !safe.includes(held));
}

function tryToWrite(work: TabState): boolean {
  try {
    history.replaceState({ ...history.state, work }, "");
    return true;
  } catch {
    return false;
  }
}

/** The results of a class can be too large for a history entry, and can be found again. */
function withoutFindings({ recent, ...kept }: TabNetwork): TabNetwork {
  return { ...kept, recent: { ...recent, work: { ...recent.work, findings: {} } } };
}

function writeHistory(open: HeldNetwork): void {
  const work: TabState = {
    version: TAB_VERSION,
    open: isSmall(open.graph) ? open : { ...open, graph: undefined },
    unstored: unstoredThatFit(open),
    step: step.peek(),
  };
  // If that fails too, the browser asks for a pause. The next change, or leaving, writes again.
  if (!tryToWrite(work)) tryToWrite({ ...work, open: withoutFindings(work.open) });
}

async function readList(): Promise<void> {
  await refresh(heldOpen());
  const unlisted = (await firstReleaseKeys().catch(() => [])).filter((key) => !hasGraph(key));
  if (unlisted.length > 0) await (await loadMigrations()).listGraphs(unlisted);
}

export function keepWork(): void {
  let latest: Snapshot | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const flush = (): void => {
    clearTimeout(timer);
    timer = undefined;
    if (latest) writeHistory(remember(latest));
  };
  effect(() => {
    // Another address is another history entry, which starts empty.
    void [step.value, address.value, recentNetworks.value];
    const left = latest;
    latest = takeSnapshot();
    if (left && left.opening !== latest?.opening) untracked(() => remember(left));
    timer ??= setTimeout(flush, WRITE_EVERY_MILLISECONDS);
  });
  addEventListener("beforeunload", (event) => {
    flush();
    if (wouldLoseWork()) event.preventDefault();
  });
  // Safari on a phone sends no beforeunload.
  addEventListener("pagehide", flush);
  document.addEventListener("visibilitychange", flush);
  onChangeElsewhere(() => refresh(heldOpen()));
  void readList();
}

async function withGraph(kept: TabNetwork): Promise<HeldNetwork> {
  const { graphKey, work } = kept.recent;
  const graph = kept.graph ?? (await readGraph(graphKey).catch(() => undefined));
  if (graph)
    return { ...kept, recent: { ...kept.recent, nodes: graph.network.labels.length }, graph };
  if (work.example) {
    const { id, nodes, seed } = work.example;
    return { ...kept, graph: { network: (await loadExample(id, nodes, seed)).network } };
  }
  // Another tab has gone on with it while this one slept.
  const { title } = work.settings;
  if (kept.stored === undefined) throw notKept(title);
  const latest = await fetchNetwork(kept.recent);
  showError(`Another tab has changed ${title}, and this tab’s version of it is no longer kept.`);
  return latest;
}

async function resume(kept: TabNetwork): Promise<HeldNetwork> {
  const held = await withGraph(kept);
  if (held.isListed && held.stored !== held.recent.changed) void storeOrWarn(held);
  return held;
}

export async function restoreWork(): Promise<void> {
  const found = history.state?.work;
  if (!found) return;
  const state: TabState = found.version === 1 ? (await loadMigrations()).tabStateOf(found) : found;
  if (state.version > TAB_VERSION)
    throw new Error(
      "This tab’s work was kept by a newer Seedwise. Reload this page, and open it from the recent networks.",
    );
  for (const earlier of state.unstored) await resume(earlier);
  const open = await resume(state.open);
  batch(() => {
    show(open, state.step);
    if (state.rival) setRival(state.rival);
  });
}
