// The one sentence that stands under each scene of a playback. It uses none of the paper's terms.

import type { Look, NodeId, TraceEvent } from "../../../package/bindings/types";
import { formatAmount, formatNumber, formatWorth, people } from "../../design/format";
import { isThreshold } from "../../state/model";
import type { Blame } from "./blame";
import {
  hasResisters,
  heardIn,
  nameIn,
  namesIn,
  narrate,
  narrateRise,
  narrateVerdict,
  whyNoMore,
} from "./narration";
import { mentionOf } from "./profile";
import { type Scene, sceneAt } from "./scenes";
import { examinationAt, isFree, isFullAt, subjectAt, type Trace } from "./trace";

/** A rejection that would take more letters is told in brief. */
export const LONGEST_EXPLANATION = 110;

function eventsOf({ steps }: Trace, { first, last }: Scene): TraceEvent[] {
  return steps.slice(first - 1, last).map(({ event }) => event);
}

/** What a target would add, from a single look. */
function worthOf(trace: Trace, { front, rear }: Look): string {
  const [least, most] = [(rear ?? front).value, front.value].sort((one, other) => one - other);
  const from = formatNumber(least) === formatNumber(most) ? "" : `${formatNumber(least)} to `;
  return `${from}${formatWorth(most, trace.setup)} on average`;
}

function captionPass(trace: Trace, scene: Scene): string {
  const events = eventsOf(trace, scene);
  const list = (nodes: NodeId[]): string => namesIn(trace, nodes);
  const heard = events.flatMap((event) => (event.kind === "skip" ? event.node : []));
  const left = events.flatMap((event) => (event.kind === "decide" ? event.node : []));
  if (left.length === 0)
    return `${list(heard)} ${heard.length > 1 ? "have" : "has"} already ${heardIn(trace)}${isFree(trace) ? "" : ", for free"}.`;
  return isFullAt(trace, scene.last)
    ? `${whyNoMore(trace, scene.last)}, which rules out ${list(left)}.`
    : `What is left of the budget is too little for ${list(left)}.`;
}

function captionRejection(trace: Trace, scene: Scene, blame?: Blame): string {
  const { node = 0, cost = 0, rounds = [] } = examinationAt(trace, scene.last) ?? {};
  if (rounds.length === 0 || isFree(trace)) return narrate(trace, scene.last);
  const full = blame && narrateVerdict(trace, scene.last, blame);
  const fits = scene.kind === "explain" && Number(full?.length) <= LONGEST_EXPLANATION;
  if (full && (fits || blame.cause === "near_miss")) return full;
  const why =
    !blame?.cause || blame.atFirst < cost
      ? "the fee is too high"
      : blame.cause === "heard"
        ? `too many have ${heardIn(trace)} already`
        : "others reach the same people";
  return `${nameIn(trace, node)} is turned down: ${why}.`;
}

export function captionOf(trace: Trace, scene: Scene, blame?: Blame): string {
  const events = eventsOf(trace, scene);
  const name = nameIn(trace, subjectAt(trace, scene.first) ?? 0);
  const { cost = 0, allRounds = [] } = examinationAt(trace, scene.first) ?? {};
  const [free, round] = [isFree(trace), allRounds.at(-1)];
  const seed = events.find((event) => event.kind === "seed");
  const won = events.find((event) => event.kind === "remove")?.removed;
  const paid = free ? "picked" : `paid ${formatAmount(seed?.cost ?? 0)}`;
  const asks = `${name} asks ${formatAmount(cost)}`;
  const rise = narrateRise(trace, subjectAt(trace, scene.first) ?? 0, blame);
  if (rise && seed && !seed.already_active) return `${name} is ${paid}: ${rise}.`;
  switch (scene.kind) {
    case "introduce":
      return `${free ? `Next is ${name}` : asks}. Samples will tell how many people that would bring in.`;
    case "walk":
      return isThreshold(trace.setup)
        ? `A sample starts at a random person and walks back, to one friend at a time. It is a hit if it meets ${name}.`
        : `A sample picks someone at random and traces back who would have told them. It is a hit if it finds ${name}.`;
    case "narrow":
      return `The more hits, the more ${name} would bring in. More samples narrow the band of doubt.`;
    case "weigh":
      if (round?.tolerance === null)
        return `${free ? name : `${asks}, and`} would bring in ${worthOf(trace, round)}.`;
      return `${free ? `What would ${name} add?` : `Is ${name} worth ${formatAmount(cost)}?`} Samples narrow it down.`;
    case "choose":
      return round ? `${name} seems worth it, and is chosen.` : narrate(trace, scene.last);
    case "explain":
    case "reject":
      return captionRejection(trace, scene, blame);
    case "pay":
      return round && events.length > 1 && !free
        ? `That seems worth it, so ${name} is ${paid}.`
        : `${name} is ${paid}, and starts to spread the word.`;
    case "spread":
      return isThreshold(trace.setup)
        ? "People fill as their friends join, and join on passing their own hidden line."
        : "The word spreads from friend to friend.";
    case "settle":
      if (won !== undefined && hasResisters(trace, scene.last))
        return `${name} won ${people(won)}, now set aside. Those who held out keep their fill.`;
      return won === undefined
        ? "The word goes no further."
        : `It goes no further. ${name} won ${people(won)} in all, now set aside.`;
    case "win":
      if (seed?.already_active) return narrate(trace, scene.first + events.indexOf(seed));
      return `${name} is ${paid}${won === undefined ? "" : `, and wins ${people(won)}`}.`;
    case "pass":
      return captionPass(trace, scene);
    case "list": {
      const taken = events.flatMap((event) => (event.kind === "decide" ? event.node : []));
      return `${mentionOf(trace)} ${free ? "picks" : "chooses"} ${namesIn(trace, taken)}.`;
    }
    case "step":
      return narrate(trace, scene.last);
  }
}

/** The sentence on show during playback. Unlike `narrate`, it holds still for a whole scene. */
export function captionAt(trace: Trace, cursor: number, blame?: Blame): string {
  const scene = sceneAt(trace, Math.min(cursor, trace.steps.length));
  return scene ? captionOf(trace, scene, blame) : narrate(trace, cursor);
}
