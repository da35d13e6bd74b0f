// Real runs from the engine, for the tests of what the page says about them.

import { readFileSync } from "node:fs";
import { loadInto } from "../../package/bindings/engine";
import { soloHost } from "../../package/bindings/host";
import { type Network, networkOf } from "../../package/bindings/network";
import {
  type Answer,
  encodeQuestion,
  type Kind,
  type Params,
} from "../../package/bindings/protocol";
import type { Poll, Setup } from "../../package/bindings/types";
import { Engine, initSync } from "../../package/wasm/engine/engine.js";
import { type Blame, blameAt } from "../../www/parts/player/blame";
import { evidenceCursor, questionAt } from "../../www/parts/player/evidence";
import type { Trace } from "../../www/parts/player/trace";

initSync({
  module: readFileSync(new URL("../../package/wasm/engine/engine_bg.wasm", import.meta.url)),
});
const engine = new Engine();
const host = soloHost(async () => false);
let loaded: Network | undefined;

export async function ask<K extends Kind>(kind: K, params: Params<K>): Promise<Answer<K>> {
  const { network, question } = encodeQuestion(kind, params);
  if (network && network !== loaded) loadInto(engine, network);
  loaded = network ?? loaded;
  return JSON.parse(await engine.ask(question, host))[kind];
}

/** A built-in example's run, with some of its set-up changed. */
export async function runOf(
  id: string,
  change: Partial<Setup> | ((setup: Setup) => Partial<Setup>) = {},
): Promise<Trace> {
  const example = await ask("example", { id, nodes: null, seed: 0 });
  const setup = {
    ...example.setup,
    ...(typeof change === "function" ? change(example.setup) : change),
  };
  return runOn({ network: networkOf(example.network), setup });
}

export async function runOn(problem: { network: Network; setup: Setup }): Promise<Trace> {
  const overview = await ask("problem", problem);
  const { steps } = await ask("run", problem);
  return { ...problem, overview, targets: overview.targets, steps };
}

/** The evidence that the page has at a round, or at the verdict after it. */
export async function pollOf(trace: Trace, cursor: number): Promise<Poll | null> {
  const at = evidenceCursor(trace, cursor);
  const { seeding, round } = at === null ? {} : questionAt(trace, at);
  const { network, setup } = trace;
  return seeding && round ? ask("poll", { network, setup, seeding, round }) : null;
}

export async function blameOf(trace: Trace, cursor: number): Promise<Blame | undefined> {
  const event = trace.steps[cursor - 1]?.event;
  const loss = ["decide", "plan"].includes(event?.kind) && (await pollOf(trace, cursor))?.loss;
  return loss ? blameAt(trace, cursor, loss) : undefined;
}
