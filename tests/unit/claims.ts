// The claims that the narration can make, each with a check of its own against the run's numbers.

import type { Blame } from "../../www/parts/player/blame";
import { nameIn } from "../../www/parts/player/narration";
import { sceneAt } from "../../www/parts/player/scenes";
import { stoppingOf } from "../../www/parts/player/stopping";
import { examinationAt, type Trace } from "../../www/parts/player/trace";

const numbersIn = (text: string): number[] =>
  (text.match(/(?<![\w#])−?\d+(,\d{3})*(\.\d+)?/g) ?? []).map((digits) =>
    Number(digits.replace("−", "-").replaceAll(",", "")),
  );

interface Moment {
  trace: Trace;
  cursor: number;
  sentence: string;
  blame?: Blame;
}

/** The examination on show, its latest round, and the band as the sentence gives it. */
function weighed({ trace, cursor, sentence }: Moment) {
  const examination = examinationAt(trace, cursor);
  if (!examination) throw new Error("nobody is being weighed");
  const [, low, high, asked] = numbersIn(sentence);
  const round = examination.rounds[examination.rounds.length - 1];
  return { ...examination, round, stopping: stoppingOf(examination), shown: { low, high, asked } };
}

const eventsUpTo = ({ trace, cursor }: Moment) =>
  trace.steps.slice(0, cursor).map(({ event }) => event);
const nextKind = ({ trace, cursor }: Moment) => trace.steps[cursor].event.kind;
const allAtFloors = (moment: Moment) =>
  weighed(moment).stopping?.errors.every((error) => error.isAtFloor);
const margin = (
  moment: Moment,
  part: "front" | "rear" | "midpoint",
  end: "low" | "value" | "high",
) => (weighed(moment).round[part]?.[end] ?? Number.NaN) - weighed(moment).cost;

/** The people whom a stretch of a sentence names. */
function namedIn({ trace }: Moment, list: string): number[] {
  const names = list.split(/, | and /).filter((name) => !/^\d+ more$/.test(name));
  return names.map((name) =>
    trace.network.labels.findIndex((_, node) => nameIn(trace, node) === name),
  );
}

/** For each person reached so far, the seed whose cascade it was. */
function winners(moment: Moment): Map<number, number> {
  const won = new Map<number, number>();
  let seed = -1;
  for (const event of eventsUpTo(moment)) {
    if (event.kind === "seed") seed = event.node;
    if (event.kind === "seed") won.set(seed, seed);
    if (event.kind === "wave") for (const [, head] of event.succeeded) won.set(head, seed);
  }
  return won;
}

const worthLeft = (moment: Moment) =>
  (moment.trace.network.labels.length - winners(moment).size) * (moment.trace.setup.value ?? 1);

/** The share of a person's weight that had joined before this step, from the arcs alone. */
function fillOf(moment: Moment, node: number, cursor = moment.cursor - 1): number {
  const { tails, heads, probabilities } = moment.trace.network;
  const joined = winners({ ...moment, cursor });
  const arcs = [...heads.keys()].filter((arc) => heads[arc] === node);
  const sum = (some: number[]) =>
    some.reduce((sum, arc) => sum + (probabilities?.[arc] ?? 1 / arcs.length), 0);
  return sum(arcs.filter((arc) => joined.has(tails[arc]))) / Math.max(sum(arcs), 1);
}

const isResisting = (moment: Moment, node: number) =>
  !winners(moment).has(node) && fillOf(moment, node, moment.cursor) > 0;

/** The last step of the scene that playback is in. */
const atTheEndOfTheScene = (moment: Moment): Moment => ({
  ...moment,
  cursor: sceneAt(moment.trace, moment.cursor)?.last ?? 0,
});

const verdictOn = (moment: Moment, node: number) =>
  eventsUpTo(moment).flatMap((event) =>
    event.kind === "decide" && event.node === node ? event.select : [],
  );

/** The median of the planner's belief, as a multiple of what it was one plan earlier. */
function beliefChange(moment: Moment): number {
  const medians = eventsUpTo(moment).flatMap(
    (event) => (event.kind === "plan" && event.belief?.strength.value) || [],
  );
  return medians[medians.length - 1] / medians[medians.length - 2];
}

/** Each claim that a sentence can make, and whether it holds. */
export const CLAIMS: [RegExp, (moment: Moment, found: string[]) => boolean | undefined][] = [
  [
    /lies inside/,
    (moment) => {
      const { low, high, asked } = weighed(moment).shown;
      return low < asked && asked < high;
    },
  ],
  [/all above the cost/, (moment) => weighed(moment).shown.low >= weighed(moment).shown.asked],
  [/all below the cost/, (moment) => weighed(moment).shown.high <= weighed(moment).shown.asked],
  [/not settled yet/, (moment) => nextKind(moment) === "round" && allAtFloors(moment) === false],
  [/Settled/, (moment) => nextKind(moment) === "decide"],
  [
    /but a mistake would lose little/,
    (moment) => {
      const [{ round, shown }, { accuracy, value = 1 }] = [weighed(moment), moment.trace.setup];
      const nearest = Math.min(shown.high - shown.asked, shown.asked - shown.low);
      const slack = [
        Number(round.relative_error) / accuracy.epsilon,
        Number(round.additive_error) / (accuracy.floor * value),
      ];
      const isSmall =
        round.additive_error === null
          ? nearest <= Number(round.tolerance) + 0.01
          : Math.max(...slack) < 1 + 1e-6;
      return allAtFloors(moment) && isSmall;
    },
  ],
  [/puts the midpoint between/, (moment) => weighed(moment).shown.high <= worthLeft(moment) + 0.01],
  [
    /all there is to win/,
    (moment) => {
      const { shown, round, cost } = weighed(moment);
      const isAll = Math.abs(shown.high - worthLeft(moment)) < 0.01;
      return isAll && shown.high <= cost && Number(round.midpoint?.high) > cost;
    },
  ],
  [
    /midpoint (seems to )?covers? the cost/,
    (moment) => margin(moment, "midpoint", "value") > -1e-9,
  ],
  [/midpoint (is below|seems to fall short)/, (moment) => margin(moment, "midpoint", "value") < 0],
  [/midpoint surely covers/, (moment) => margin(moment, "midpoint", "low") >= 0],
  [/midpoint is surely below/, (moment) => margin(moment, "midpoint", "high") <= 0],
  [/rear surely covers/, (moment) => margin(moment, "rear", "low") >= 0],
  [/front is surely below/, (moment) => margin(moment, "front", "high") <= 0],
  [
    /no other target adds more profit/,
    (moment) =>
      moment.trace.steps.every(({ event }, at) => {
        const later = { ...moment, cursor: at + 1 };
        const isLater = at >= moment.cursor && event.kind === "round";
        return (
          !isLater || margin(later, "front", "value") <= margin(moment, "front", "value") + 1e-9
        );
      }),
  ],
  [/too high from the start/, (moment) => Number(moment.blame?.atFirst) < weighed(moment).cost],
  [
    /(\d+) contacts?, and no target that is left has more/,
    (moment, [, count]) => {
      const { network, targets } = moment.trace;
      const contactsOf = (node: number) => network.tails.filter((tail) => tail === node).length;
      const left = targets.filter(({ node }) => verdictOn(moment, node).length === 0);
      return (
        contactsOf(weighed(moment).node) === Number(count) &&
        left.every(({ node }) => contactsOf(node) <= Number(count))
      );
    },
  ],
  [
    /no more than (\d+) people may be chosen/i,
    (moment, [, count]) => {
      const taken = moment.trace.targets.filter(
        ({ node }) => verdictOn(moment, node)[0] || winners(moment).get(node) === node,
      );
      return taken.length === Number(count) && taken.length === moment.trace.setup.at_most;
    },
  ],
  [
    /^(?:It goes no further\. )?(\S+) (?:won|is .+, and wins) (\d+) pe/,
    (moment, [, who, count]) => {
      const seeds = [...winners(atTheEndOfTheScene(moment)).values()];
      return seeds.filter((seed) => seed === namedIn(moment, who)[0]).length === Number(count);
    },
  ],
  [
    /^(.+) ha(?:s|ve) already (?:heard|joined), for free/,
    (moment, [, who]) => namedIn(moment, who).every((node) => winners(moment).has(node)),
  ],
  [
    /would bring in (.+) on average/,
    (moment, [, amounts]) => {
      const { front, rear } = examinationAt(moment.trace, moment.cursor)?.allRounds[0] ?? {};
      const isShown = (value = Number(front?.value)) =>
        numbersIn(amounts).some((amount) => Math.abs(amount - value) < 0.051);
      return isShown(front?.value) && isShown(rear?.value);
    },
  ],
  [/seems worth it/, (moment) => margin(moment, "front", "high") >= 0],
  [
    /too many have (?:heard|joined) already/,
    (moment) => winners(moment).size > 0 && Number(moment.blame?.atFirst) >= weighed(moment).cost,
  ],
  [
    /fee is too high/,
    (moment) =>
      margin(moment, weighed(moment).round.midpoint ? "midpoint" : "front", "value") <= 1e-9,
  ],
  [
    /next on the list/,
    (moment) => {
      const before = eventsUpTo(atTheEndOfTheScene(moment)).filter(({ kind }) => kind === "decide");
      const place = moment.trace.setup.seed_sets?.[0].seeds.indexOf(weighed(moment).node) ?? -1;
      return (
        place >= 0 &&
        before.findIndex((event) => "node" in event && event.node === weighed(moment).node) ===
          place
      );
    },
  ],
  [
    /^(\S+) fills to ([\d.]+)%, (?:passes|meets) their threshold of ([\d.]+)% and joins/,
    (moment, [, who, fill, line]) => {
      const [[node], { true_threshold }] = [namedIn(moment, who), moment.trace.setup];
      return (
        winners(moment).has(node) &&
        Math.abs(100 * fillOf(moment, node) - Number(fill)) < 0.51 &&
        Number(fill) >= Number(line) &&
        (true_threshold === undefined || Number(line) === 100 * true_threshold)
      );
    },
  ],
  [
    /(\S+) fills to ([\d.]+)% but holds out/,
    (moment, [, who, fill]) => {
      const [node] = namedIn(moment, who);
      return (
        isResisting(moment, node) && Math.abs(100 * fillOf(moment, node) - Number(fill)) < 0.51
      );
    },
  ],
  [
    /^(.+) pass their thresholds/,
    (moment, [, who]) => {
      const before = winners({ ...moment, cursor: moment.cursor - 1 });
      const joiners = [...winners(moment).keys()].filter((node) => !before.has(node));
      return who.endsWith("people")
        ? joiners.length === numbersIn(who)[0]
        : String(namedIn(moment, who).sort()) === String(joiners.sort());
    },
  ],
  [
    /(?:^|; )([^;]+) gain weight but hold out/,
    (moment, [, who]) => {
      const gainers = [...moment.trace.network.labels.keys()].filter(
        (node) =>
          isResisting(moment, node) &&
          fillOf(moment, node) > fillOf(moment, node, moment.cursor - 2),
      );
      return who.endsWith("people")
        ? gainers.length === numbersIn(who)[0]
        : String(namedIn(moment, who).sort()) === String(gainers.sort());
    },
  ],
  [
    /keep their fill/,
    (moment) =>
      moment.trace.network.labels.some((_, node) => isResisting(atTheEndOfTheScene(moment), node)),
  ],
  [
    /near miss(?:es)? of (.+) ha(?:s|ve) raised what .+ would add from (.+) to (.+)\./,
    (moment, [, who, from, to]) => {
      const event = eventsUpTo(moment).at(-1);
      const front = event?.kind === "plan" ? event.now[0].adds : weighed(moment).round.front;
      return (
        namedIn(moment, who).every((node) => isResisting(moment, node)) &&
        Number(from) < Number(to) &&
        Math.abs(front.value - Number(to)) < 0.051
      );
    },
  ],
  [/travel better than/, (moment) => beliefChange(moment) > 1.1],
  [/travel less well than/, (moment) => beliefChange(moment) < 0.91],
  [/travel about as well/, (moment) => Math.abs(Math.log(beliefChange(moment))) < 0.1],
  [/no target that is left adds any/, (moment) => margin(moment, "front", "value") <= 1e-9],
  [
    /budget does not cover/,
    (moment) => {
      const chosen = moment.trace.targets.filter(({ node }) => verdictOn(moment, node)[0]);
      return (
        chosen.reduce((sum, { cost }) => sum + cost, weighed(moment).cost) >
        Number(moment.trace.setup.budget)
      );
    },
  ],
  [
    /(?:down: (?!the cost)|start, and )(.+) ha(?:s|ve) already (?:heard|joined), through (.+)\./,
    (moment, [, who, by]) => {
      const [won, takers] = [winners(moment), namedIn(moment, by)];
      const isCredited = (node: number) =>
        won.has(node) && (by.endsWith("more") || takers.includes(Number(won.get(node))));
      return (
        namedIn(moment, who).every(isCredited) && takers.every((node) => won.get(node) === node)
      );
    },
  ],
  [
    /(?:down: (?!the cost)|start, and )(.+), chosen already/,
    (moment, [, who]) =>
      namedIn(moment, who).every(
        (node) => verdictOn(moment, node)[0] && !winners(moment).has(node),
      ),
  ],
  [
    /(?:down: (?!the cost)|start, and )(.+), still to come/,
    (moment, [, who]) =>
      namedIn(moment, who).every(
        (node) =>
          moment.trace.targets.some((target) => target.node === node) &&
          verdictOn(moment, node).length === 0 &&
          !winners(moment).has(node),
      ),
  ],
  [
    /^(.+) has been reached (for free|already)/,
    (moment, [, who]) =>
      winners({ ...moment, cursor: moment.cursor - 1 }).has(namedIn(moment, who)[0]),
  ],
  [
    /reached (.+) at a cost of (.+): a profit of (.+)\./,
    (moment, [, ...parts]) => {
      const [won, [cost], [profit]] = parts.map(numbersIn);
      // Each of the three is rounded, to a tenth at worst.
      return (
        won[0] === winners(moment).size && Math.abs(won[won.length - 1] - cost - profit) < 0.16
      );
    },
  ],
];
