// What a plan's numbers say, for the screen and the brief alike.

import type {
  BudgetCurve,
  Plan,
  PlanForecast,
  StrengthCurve,
} from "../../../../package/bindings/types";
import { nodesIn, totalCost } from "../../../design/collections";
import { formatCount, people } from "../../../design/format";
import { winsOverInWords } from "../../../parts/strength/words";
import type { OpenScenario } from "../../../state/scenario";
import { type Counting, inShort, intervalOf, rough, verbOf, withUnit } from "../amounts";
import { namesOf } from "../names";
import { costsOf } from "../questions/terms";

/** More would not fit a headline. */
export const MOST_NAMED = 3;

const sentences = (...all: (string | false)[]): string => all.filter(Boolean).join(" ");

export function headlineOf({ now }: Plan, { network }: OpenScenario, counting: Counting): string {
  const verb = verbOf(counting);
  if (now.length === 0) return `${verb} nobody`;
  const whom =
    now.length > MOST_NAMED
      ? `these ${formatCount(now.length)}`
      : namesOf(network, nodesIn(now), MOST_NAMED);
  return `${verb} ${whom} now`;
}

function whyNobody({ ranking }: Plan, { setup }: OpenScenario, { unit }: Counting): string {
  if (ranking.length === 0) return "Nobody can be paid yet. Say what people cost.";
  if (ranking.some(({ break_even, cost }) => break_even > cost && cost > (setup.budget ?? cost)))
    return "The budget covers nobody who would repay the fee.";
  const hint = unit === "people" ? " If your fees are in money, say what a person is worth." : "";
  return `No target is expected to repay the fee.${hint}`;
}

/** What the first round costs, and what follows it. */
export function outlayOf(plan: Plan, scenario: OpenScenario, counting: Counting): string {
  const { now, later } = plan;
  if (now.length === 0) return whyNobody(plan, scenario, counting);
  const madeUp = costsOf(scenario) === "rule" ? ", at fees that are made up for this example" : "";
  const more = `${formatCount(later.length)} more`;
  const rest = counting.isFree ? more : `${more}, for ${inShort(totalCost(later), counting)}`;
  return sentences(
    !counting.isFree && `That costs ${withUnit(totalCost(now), counting)}${madeUp}.`,
    canLook(plan, scenario) && "Then report who joined, and the plan adapts.",
    later.length > 0 && `For now it holds ${rest}.`,
  );
}

/** Whether the limits leave room for a second round. */
function canLook({ now }: Plan, { setup }: OpenScenario): boolean {
  return setup.rounds !== 1 && setup.at_most !== now.length && setup.budget !== totalCost(now);
}

/** What the chart of strengths shows, and what its strengths mean in plain words. */
export function strengthsInWords({ points, is_learning: isLearning }: StrengthCurve): string {
  return sentences(
    isLearning
      ? "The line is the mean, and nine campaigns in ten end inside the band."
      : "The line is the mean of the whole plan at once.",
    points.length > 0 &&
      `From its left end to its right, ${winsOverInWords(...points.map((point) => point.wins_over))}.`,
  );
}

/** The mean, which a few campaigns that take off can carry, and what looking adds to it. */
export function meanInWords(forecast: PlanForecast, counting: Counting): string {
  const { expected_profit: mean, looking_adds: looking, percentiles } = forecast;
  const interval = intervalOf(mean);
  const isCarried = mean.low > percentiles[1] + (percentiles[2] - percentiles[0]) / 10;
  return sentences(
    `The mean is ${withUnit(rough(mean), counting)}${interval && ` (${interval})`}.`,
    isCarried && "A few campaigns that take off carry it, and most end lower.",
    looking.low > 0 && `Of that, ${rough(looking)} comes from looking between rounds.`,
  );
}

/** A headline and its evidence, on the plan against the most connected. */
export function leadInWords(
  plan: Plan,
  forecast: PlanForecast,
  counting: Counting,
): [string, string] {
  const lead = forecast.over_most_connected;
  const count = plan.most_connected.length;
  const whom =
    count === 1 ? "the most connected person" : `the ${formatCount(count)} most connected`;
  const rival = `${counting.isFree ? "picking" : "paying"} ${whom}`;
  const verb = counting.countsPeople ? "reaches" : "earns";
  const interval = intervalOf(lead);
  const worlds = `the same ${formatCount(forecast.worlds)} simulated worlds`;
  const gap = rough({ ...lead, value: Math.abs(lead.value) });
  const evidence = `That is the mean difference, in ${counting.unit}, over ${worlds}${interval && ` (${interval})`}.`;
  const [more, less] = counting.countsPeople ? ["more people", "fewer people"] : ["more", "less"];
  if (lead.low > 0) return [`The plan ${verb} ${gap} ${more} than ${rival}.`, evidence];
  if (lead.high < 0) return [`The plan ${verb} ${gap} ${less} than ${rival}.`, evidence];
  return [
    `Here, ${rival} does about as well.`,
    interval
      ? `In ${worlds}, the plan’s lead cannot be told from luck (${interval}).`
      : `The two did alike in ${worlds}.`,
  ];
}

/** A headline and its evidence, on how much is worth spending. */
export function enoughInWords(curve: BudgetCurve, counting: Counting): [string, string] {
  const { points, enough, limits_people: limitsPeople } = curve;
  const limit = (amount: number): string =>
    limitsPeople ? people(amount) : `a budget of ${inShort(amount, counting)}`;
  const verb = counting.countsPeople ? "reaches" : "earns";
  const best = points.reduce((one, other) => (other.profit.value > one.profit.value ? other : one));
  const there = points.find((point) => point.limit === enough);
  const most = rough(best.profit);
  if (best.profit.value <= 0) return ["No budget is expected to make a profit.", ""];
  if (!there)
    return [
      limitsPeople ? "More people would reach more." : "More money would earn more.",
      `With ${limit(best.limit)}, a plan ${verb} ${withUnit(most, counting)} on average.`,
    ];
  const earned = rough(there.profit);
  const rest = earned === most ? "and no other limit does better" : `against ${most} at best`;
  return [
    `Past ${limit(there.limit)}, more adds little.`,
    `That ${verb} ${withUnit(earned, counting)} on average, ${rest}.`,
  ];
}
