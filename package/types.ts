import type * as Results from "./bindings/results.js";
import type { POLICIES } from "./bindings/rules.js";

export type Policy = keyof typeof POLICIES;
/** A policy that can serve a campaign. */
export type Adviser = {
  [Name in Policy]: (typeof POLICIES)[Name]["advises"] extends true ? Name : never;
}[Policy];
export type CostRule = "degree" | "uniform" | "random";

export interface Target {
  node: string;
  cost: number;
}

/** Of a file, not its path. */
export type Contents = string | Uint8Array | ArrayBuffer;

/** What is left out is guessed, with a notice. A column is a name, or a number from 1. */
export interface ReadOptions {
  directed?: boolean;
  /** Whether the first row names the columns. */
  header?: boolean;
  /** The line, from 1, that names the columns. Those above it are skipped. */
  headerRow?: number;
  /** The cell of a matrix's first entry, such as "E5". */
  matrixStart?: string;
  /** Whether the first row counts the nodes and edges. */
  countLine?: boolean;
  /** One character. A space stands for any run of spaces and tabs. */
  separator?: string;
  /** Such as "windows-1251". */
  encoding?: string;
  sourceColumn?: string | number;
  /** Several make a table of lists. */
  targetColumn?: string | number | readonly (string | number)[];
  probabilityColumn?: string | number;
  /** In a table, a weight of 0 in this column means no tie. */
  weightColumn?: string | number;
  layout?: "edges" | "lists" | "matrix";
  /** One character, which parts several names in a cell. */
  nameSeparator?: string;
  /** The sheet of a workbook, the file in a zip, or the path of the list in JSON that holds the edges. */
  sheet?: string;
  /** Turns every arc round. */
  reverse?: boolean;
  /** The kinds of tie that count, such as "friend" or "positive". By default all do. */
  ties?: readonly string[];
  /** The column, or edge attribute, that holds the kind of each tie. */
  kindColumn?: string | number;
  /** The words, such as "NA", that mean no one. An empty list makes every word a name. */
  nobody?: readonly string[];
  /** Where the source and target are posts, the column of their authors, whom the ties then join. */
  authorColumn?: string | number;
  /** Whether to leave out any probabilities that the file seems to give. */
  ignoreProbabilities?: boolean;
  /** A table of people, with the columns id and any of label, cost, worth and active. */
  nodes?: Contents;
}

/** A point on which the file allows another reading, which would give another graph. */
export interface Doubt {
  readonly about: "direction" | "ties" | "columns" | "header" | "names" | "probabilities";
  /** What the file shows, and what is at stake. */
  readonly message: string;
  /** The other readings, the likeliest first. Pass one's `options` to `readGraph` to get it. */
  readonly alternatives: readonly { description: string; options: ReadOptions }[];
}

/** What `readGraph` gives. Only those objects can be run on. */
export interface Graph {
  /** The nodes' names. */
  readonly nodes: readonly string[];
  /** Directed arcs: an undirected edge counts twice. */
  readonly arcs: number;
  readonly directed: boolean;
  /** Whatever was guessed, merged or left out. */
  readonly notices: readonly string[];
  /** What would change the graph, and only you can settle. A clean file has none. */
  readonly doubts: readonly Doubt[];
  /**
   * The three ways to read ties whose direction is not stated. Null if it is, or makes no difference.
   * It is among `doubts` too if the file suggests another direction than the one that was read.
   */
  readonly directionDoubt: Doubt | null;
}

/** A strength that is unknown. Each world draws its own from this range, evenly on a log scale. */
export interface StrengthRange {
  low: number;
  high: number;
}

export interface Settings {
  /**
   * A list in the order of examination, the most influential `top`, or a mean cost for all nodes.
   * It may be left out if the graph came with a table of people that gives costs. Otherwise,
   * leaving it out beside `fee`, `atMost` or a seed set makes everyone a target.
   */
  targets?:
    | readonly Target[]
    | { top: number; cost?: CostRule }
    | { lambda: number; cost?: CostRule; pick?: "nsg" | "ndg" };
  /** By default the file's own, else 1/in-degree, which is "wc". "share" and "tries:P" use weights. */
  probability?: "auto" | "wc" | "column" | "share" | `tries:${number}` | "trivalency" | number;
  /** All randomness derives from it. 0 by default. */
  seed?: number;
  /** The relative error at which sampling stops. 0.05 by default. */
  epsilon?: number;
  /** The additive error, in people, at which sampling stops. 1 by default. */
  floor?: number;
  /** The sample size of NSG, NDG, the planner and simulated ADG. */
  samples?: number;
  /** What a person is worth, 1 by default. Listed costs and all results are in that money. */
  value?: number;
  /** Those who are worth something other than `value`. */
  worth?: readonly { node: string; worth: number }[];
  /** Those already on board, who cost nothing, earn nothing and have had their say. */
  active?: readonly string[];
  /** The most that may be paid in all. */
  budget?: number;
  /** The most batches of payments. */
  rounds?: number;
  /** The most people who may be paid. */
  atMost?: number;
  /** One fee for every target, in place of their own. */
  fee?: number;
  /** How well word travels: a factor on every probability, or a range if it is unknown. 1 by default. */
  strength?: number | StrengthRange;
  /** How word spreads: by the independent cascade, which is the default, or by linear thresholds. */
  model?: "cascade" | "ic" | "threshold" | "lt";
  /** Under thresholds, everyone joins once this share of their weight has. No policy is told. */
  trueThreshold?: number;
  /** Aborting rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Seeds of your own choice, which are paid together in one round. */
export interface SeedSet {
  name: string;
  seeds: readonly string[];
}

/** All that a policy of your own may know when it decides. It holds nothing of the hidden world. */
export interface State {
  /** Who can be paid now: not paid, not reached, and within the limits. It is never empty. */
  readonly open: readonly Target[];
  /** Everyone who has been reached so far, in order. */
  readonly active: readonly string[];
  /** Null where there is no limit. */
  readonly budgetLeft: number | null;
  readonly paymentsLeft: number | null;
  readonly roundsLeft: number | null;
  /** Whom this person can tell in the residual graph, with each arc's probability as it now stands. */
  neighbours(name: string): { node: string; probability: number }[];
  /** Null if the residual graph has no such arc. */
  probability(from: string, to: string): number | null;
  /** What paying these people now would bring on average, before their cost. */
  expectedReach(names: string | readonly string[]): Promise<number>;
}

/** One person, several for one round, or nobody to stop. */
export type Choice = string | readonly string[] | null | undefined;
/** A policy of your own. It is called once for each round, until it or the limits end the run. */
export type Choose = (state: State) => Choice | Promise<Choice>;

/** A bare function goes by its own name. "greedy" is another name for "nsg". */
export type Contestant = Policy | "greedy" | SeedSet | Choose | { name: string; choose: Choose };
/** What results call such a contestant. */
export type NameOf<Who> = Who extends string ? Policy : string;

/** The same result, where every contestant's name is a `Name`. */
type Among<Result, Name> = {
  [Key in keyof Result]: Key extends "policy" | "against" ? Name : Among<Result[Key], Name>;
};

/** As `seedwise run --json` gives it. */
export type RunResult<Name = Policy> = Among<Results.RunReport, Name>;

export interface Saveable {
  /** The text of a scenario file, which plays in the page. A function is held as its rounds. */
  save(): Promise<string>;
}

/** As `seedwise compare --json` gives it. Errors and 95% intervals are null after a single world. */
export type Comparison<Name = Policy> = Among<Results.ComparisonReport, Name>;

/** As `seedwise plan --json` gives it. */
export type Plan = Results.PlanReport & Results.ForecastReport;

/** As `seedwise fit --json` gives it. */
export type Fit = Results.Fit;
export type Estimate = Results.Estimate;
export type Expectation = Results.Expectation;

/** As `seedwise campaign next --json` gives it. */
export type Advice = Results.AdviceReport;
export type Recommendation = Results.Recommendation;

/** As `seedwise campaign status --json` gives it. Amounts are in money. */
export type CampaignStatus = Results.StatusReport;

/** One of the worlds of `compare`, hidden, for trying a policy of your own. */
export interface Trial {
  /** Who can be paid now: not paid, not reached, and within the budget and rounds. */
  readonly openTargets: readonly Target[];
  readonly profit: number;
  /** What paying these people now would bring on average, before their cost. */
  expectedReach(names: string | readonly string[]): Promise<number>;
  /** Pays open targets, and gives everyone newly reached. It takes one round. */
  pay(names: string | readonly string[]): Promise<string[]>;
}

/** New settings for a campaign. A limit counts what has been used already, and null lifts it. */
export interface CampaignChanges {
  strength?: number | StrengthRange;
  value?: number;
  budget?: number | null;
  atMost?: number | null;
  rounds?: number | null;
}

/** A call that rejects changes nothing. */
export interface Campaign {
  next(options?: { signal?: AbortSignal }): Promise<Advice>;
  /** Pays anyone. The cost is a target's own unless it is given. */
  pay(name: string, options?: { cost?: number; signal?: AbortSignal }): Promise<CampaignStatus>;
  /** Pays their own fee to everyone who is advised for this round. */
  payAll(options?: { signal?: AbortSignal }): Promise<CampaignStatus>;
  decline(name: string, options?: { signal?: AbortSignal }): Promise<CampaignStatus>;
  /** Enters who was activated, which may be nobody. `late` puts them down to an earlier round. */
  report(names: readonly string[], options?: { late?: boolean }): Promise<CampaignStatus>;
  /** Makes an entry for each setting, or one for them all `together`. It can be undone like any other. */
  change(changes: CampaignChanges, options?: { together?: boolean }): Promise<CampaignStatus>;
  /** Takes away the entry with this number, from 1, or else the last. */
  undo(entry?: number): Promise<CampaignStatus>;
  /** Later advice comes from this policy. The entries stay. */
  switchTo(policy: Adviser): Promise<CampaignStatus>;
  status(): Promise<CampaignStatus>;
  /** The text of a campaign file, which the page and the command line open too. */
  save(): Promise<string>;
}
