// A hidden world, in which the caller pays and the engine keeps the rules.

import { queue } from "./bindings/queue";
import type { NodeId, Setup } from "./bindings/types";
import type { LibraryReply, Session } from "./session";
import type { Trial } from "./types";

export class HiddenWorld {
  private constructor(
    readonly session: Session,
    private readonly setup: Setup,
    private readonly signal: AbortSignal | undefined,
    /** Where things stand after `rounds`. */
    public now: LibraryReply<"trial">,
    public rounds: NodeId[][] = [],
  ) {}

  /** The set-up's world. */
  static async open(session: Session, setup: Setup, signal?: AbortSignal): Promise<HiddenWorld> {
    const start = await session.askLibrary("trial", { rounds: [] }, setup, signal);
    return new HiddenWorld(session, setup, signal, start);
  }

  /** Pays one round, and gives everyone newly reached. A refusal changes nothing. */
  async pay(names: readonly string[]): Promise<string[]> {
    const rounds = [...this.rounds, await this.session.nodesNamed(names)];
    const before = this.now.active.length;
    this.now = await this.session.askLibrary("trial", { rounds }, this.setup, this.signal);
    this.rounds = rounds;
    return this.now.active.slice(before).map(this.session.nameOf);
  }

  async expectedReach(names: string | readonly string[], rounds = this.rounds): Promise<number> {
    const nodes = await this.session.nodesNamed([names].flat());
    return this.session.askLibrary("reach", { rounds, nodes }, this.setup, this.signal);
  }
}

export function trialOf(world: HiddenWorld): Trial {
  const inTurn = queue();
  return {
    get openTargets() {
      return world.now.open.map(world.session.named);
    },
    get profit() {
      return world.now.score.profit;
    },
    expectedReach: (names) => inTurn(() => world.expectedReach(names)),
    pay: (names) => inTurn(() => world.pay([names].flat())),
  };
}
