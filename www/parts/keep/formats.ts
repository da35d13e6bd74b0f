// What is stored. A change here needs a new version, a migration and a fixture.

import type { Network } from "../../../package/bindings/network";
import type { Origin, Policy, ScenarioSettings } from "../../../package/bindings/types";
import type { Choices, FindingsByKind } from "../../state/comparing";
import type { SetAside } from "../../state/model";
import type { Source } from "../files/source";

// The versions after the first of the one and the second of the other only add settings, which
// older releases would drop. The latest add seed sets, the second side and the model.
export const RECENT_VERSION = 3;
export const TAB_VERSION = 4;

export interface KeptGraph {
  network: Network;
  source?: Source;
}

/** All that the user has done with a graph. */
export interface Work {
  settings: ScenarioSettings;
  example?: Origin;
  setAside?: SetAside;
  choices: Choices;
  findings: FindingsByKind;
}

/** One of the list. Its graph is stored apart, as it is large and seldom changes. */
export interface RecentNetwork {
  version: number;
  id: string;
  /** When the work last changed, in milliseconds. It also tells one state from another. */
  changed: number;
  nodes: number;
  work: Work;
  /** A number names a graph in the database of Seedwise 0.1. */
  graphKey: string | number;
}

/** A tab's own state of a network, which may be ahead of the list. */
export interface TabNetwork {
  recent: RecentNetwork;
  /** False for an example that the user has not made their own. */
  isListed: boolean;
  /** The `changed` of the state that this tab last read from the list or wrote to it. */
  stored?: number;
  graph?: KeptGraph;
}

/** In the tab's history entry. */
export interface TabState {
  version: number;
  open: TabNetwork;
  /** Networks that were open earlier, and that the list has not taken. */
  unstored: TabNetwork[];
  step: number;
  /** Up to version 3. It is now among the settings. */
  rival?: Policy | null;
}
