import type { Setup, Targets } from "../www/engine/types";
import type { Session } from "./session";
import type { Policy, Settings } from "./types";

async function targetsOf(session: Session, targets: Settings["targets"]): Promise<Targets> {
  if (typeof targets !== "object" || targets === null) throw new TypeError("targets are missing");
  if ("top" in targets) return { top: { k: targets.top, cost: targets.cost ?? "degree" } };
  if ("lambda" in targets) {
    const { lambda, cost = "degree", pick = "ndg" } = targets;
    return { lambda: { lambda, cost, pick } };
  }
  const rows = targets.map(async ({ node, cost }) => ({
    node: await session.nodeNamed(node),
    cost,
  }));
  return { table: await Promise.all(rows) };
}

/** What is left undefined takes the engine's default. */
export async function setupOf(
  session: Session,
  settings: Settings & { policy?: Policy; world?: number },
): Promise<Setup> {
  const { probability, seed, epsilon, floor, samples, policy, world } = settings;
  return {
    ...{ seed, policy, world, accuracy: { epsilon, floor, samples } },
    probability: typeof probability === "number" ? { constant: probability } : probability,
    targets: await targetsOf(session, settings.targets),
  } as Setup;
}
