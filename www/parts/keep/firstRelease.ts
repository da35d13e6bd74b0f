// Carries over what Seedwise 0.1 kept: a tab's history entry, and up to four large graphs.

import type { Origin, Policy, ScenarioSettings } from "../../../package/bindings/types";
import type { Choices } from "../../state/comparing";
import { loadExample } from "../../state/examples";
import { usualTop } from "../../state/targets";
import { readGraph } from "./database";
import {
  type KeptGraph,
  RECENT_VERSION,
  TAB_VERSION,
  type TabNetwork,
  type TabState,
} from "./formats";
import { store } from "./recent";
import { uniqueName } from "./site";

interface OldScenario {
  settings: ScenarioSettings;
  example?: Origin;
  /** A number is a key in the database, and the time at which the graph was stored. */
  graph: KeptGraph | number;
  comparing?: Choices;
}

interface OldTabState extends OldScenario {
  rival: Policy | null;
  aside?: OldScenario;
}

function networkOf({ settings, example, graph, comparing = {} }: OldScenario): TabNetwork {
  const isStored = typeof graph === "number";
  const recent = {
    version: RECENT_VERSION,
    id: isStored ? `graph ${graph}` : uniqueName(),
    changed: Date.now(),
    // Of a stored graph, this is known once it is read.
    nodes: isStored ? 0 : graph.network.labels.length,
    work: { settings: { ...settings, step: 0 }, example, choices: comparing, findings: {} },
    graphKey: isStored ? graph : uniqueName(),
  };
  // The set-up in a tab replaces the usual one that `listGraphs` may have given its graph.
  return isStored ? { recent, isListed: true, stored: graph } : { recent, isListed: true, graph };
}

export function tabStateOf(old: OldTabState): TabState {
  return {
    version: TAB_VERSION,
    open: networkOf(old),
    unstored: old.aside ? [networkOf(old.aside)] : [],
    step: old.settings.step,
    rival: old.rival,
  };
}

/** Only their tabs knew these graphs' set-ups, so each gets that of a newly opened file. */
export async function listGraphs(keys: number[]): Promise<void> {
  const usual = (await loadExample("figure-1")).setup;
  for (const key of keys) {
    const graph = await readGraph(key);
    if (!graph) continue;
    const { network, source } = graph;
    const settings: ScenarioSettings = {
      title: source?.name ?? "An earlier network",
      setup: {
        ...usual,
        probability: "auto",
        targets: usualTop(network),
        policy: null,
        forced: [],
      },
      layout: null,
      step: 0,
    };
    const listed = networkOf({ settings, graph: key });
    const recent = { ...listed.recent, changed: key, nodes: network.labels.length };
    await store({ ...listed, recent, graph }).catch(() => {});
  }
}
