import type { AskOptions } from "../../../package/bindings/protocol";
import type { NodeId, Overview, Policy, Review } from "../../../package/bindings/types";
import { canServe } from "../../state/policies";
import { engine } from "../../workers/engine";
import { type Instance, teach } from "../../workers/teach";
import { hidesStrength } from "./wording";

/** A rival sits the game out where it would take longer. */
const PATIENCE_SECONDS = 10;

export interface GameReview extends Review {
  challenger?: Review["player"];
}

/** The first is the one to beat. */
async function rivalsIn(
  instance: Instance,
  { has_oracle, policy, usual_policies }: Overview,
  signal?: AbortSignal,
): Promise<Policy[]> {
  const { setup } = instance;
  const isByCount = setup.at_most !== undefined || "everyone" in setup.targets;
  const suitsAdg = has_oracle && !isByCount && !hidesStrength(setup) && canServe("adg", setup);
  const rivals = new Set<Policy>([suitsAdg ? "adg" : policy]);
  for (const rival of isByCount ? usual_policies : (["planner", "ndg", "ars", "all"] as const)) {
    if (!canServe(rival, setup)) continue;
    const plan = { ...instance, policies: [rival], worlds: 1 };
    const { seconds } = await engine.ask("timing", plan, { signal });
    if (seconds < PATIENCE_SECONDS) rivals.add(rival);
  }
  return [...rivals];
}

/** Grades the player's seeds, any challenger's and the policies', all in the same world. */
export async function reviewGame(
  instance: Instance,
  overview: Overview,
  { seeds, challenger }: { seeds: NodeId[]; challenger?: NodeId[] },
  options: AskOptions<"teach">,
): Promise<GameReview> {
  const rivals = await rivalsIn(instance, overview, options.signal);
  const review = await teach("review", instance, { seeds, rivals }, options);
  const theirs =
    challenger && (await teach("review", instance, { seeds: challenger, rivals: [] }, options));
  return { ...review, challenger: theirs?.player };
}
