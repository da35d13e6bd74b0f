// Everything that a plan takes for granted.

import type { Network } from "../../../../package/bindings/network";
import type { Overview, Plan, Probability } from "../../../../package/bindings/types";
import { formatCount, formatList, formatPercent, people, plural } from "../../../design/format";
import { countsOf } from "../../../parts/files/Notices";
import { costRuleInWords } from "../../../parts/setup/TargetFields";
import { winsOverInWords, writeStrength } from "../../../parts/strength/words";
import type { OpenScenario } from "../../../state/scenario";
import { type Counting, withUnit } from "../amounts";

function chanceOf(rule: Probability, { probabilities, weights }: Network): string {
  if (typeof rule === "object")
    return "tries" in rule
      ? `Each contact along a tie is a try, which succeeds ${formatPercent(rule.tries)} of the time.`
      : `Every tie passes word on ${formatPercent(rule.constant)} of the time.`;
  if (rule === "share") return "A tie’s chance is its share of the listener’s contacts.";
  if (rule === "trivalency") return "Each tie’s chance is 0.1, 0.01 or 0.001, at random.";
  if (rule === "column" || (rule === "auto" && probabilities))
    return "Each tie has the chance that the network gives it.";
  const unused = weights ? " The ties’ weights are not used." : "";
  return `A tie’s chance is 1 over the number of people who can tell its listener. That is a convention, and was not measured.${unused}`;
}

function strengthOf({ setup }: OpenScenario, { wins_over: winsOver }: Overview): string {
  const { strength = { low: 1, high: 1 } } = setup;
  const effect = `While few have heard, ${winsOverInWords(...winsOver)}.`;
  return strength.low === strength.high
    ? `Every chance is multiplied by ${strength.low}, which is taken as known. ${effect}`
    : `Every chance is multiplied by an unknown number from ${writeStrength(strength)}, spread evenly on a log scale. Reports narrow it. ${effect}`;
}

function feesOf({ setup }: OpenScenario, { targets }: Overview, counting: Counting): string {
  const who = `${people(targets.length)} can be ${counting.isFree ? "picked" : "paid"}`;
  if (counting.isFree) return `${who}, for free.`;
  if (setup.fee !== undefined) return `${who}, for ${withUnit(setup.fee, counting)} each.`;
  const rule = costRuleInWords(setup);
  return rule ? `${who}. ${rule}` : `${who}, each the fee in the table.`;
}

function worthOf(
  { setup: { value, worth = [], active = [] } }: OpenScenario,
  counting: Counting,
): string {
  const each =
    counting.unit === "money"
      ? `Each person who joins, paid or not, brings in ${withUnit(value ?? 1, counting)}.`
      : "Each person who joins counts as one, chosen or not, and all amounts are in people.";
  const own =
    worth.length > 0 ? ` A table gives ${people(worth.length)} a worth of their own.` : "";
  const aboard =
    active.length > 0 ? ` On board already, and not counted: ${people(active.length)}.` : "";
  return each + own + aboard;
}

function limitsOf(
  { setup: { budget, at_most, rounds } }: OpenScenario,
  counting: Counting,
): string {
  const limits = [
    budget === undefined ? [] : withUnit(budget, counting),
    at_most === undefined ? [] : `${people(at_most)} ${counting.isFree ? "picked" : "paid"}`,
    rounds === undefined ? [] : plural(rounds, "round"),
  ].flat();
  const pace = rounds === undefined ? " Each round is one person, and waits for its report." : "";
  return (limits.length > 0 ? `At most ${formatList(limits)}.` : "None.") + pace;
}

/** Each under its heading. */
export function assumptionsOf(
  scenario: OpenScenario,
  overview: Overview,
  { forecast }: Plan,
  counting: Counting,
): [string, string][] {
  const { network, setup } = scenario;
  const direction = network.directed
    ? "only from a tie’s source to its target"
    : "both ways along a tie";
  const samples = setup.accuracy.samples
    ? `, with ${formatCount(setup.accuracy.samples)} samples a plan`
    : "";
  const worlds = forecast
    ? `${formatCount(forecast.worlds)} campaigns were simulated`
    : "Simulated";
  return [
    ["Network", `${countsOf(network)}. Word travels ${direction}, and in no other way.`],
    [
      "Spread",
      "Whoever joins tries once to win over each contact, independently of the others (the independent cascade model).",
    ],
    ["Chances", chanceOf(setup.probability, network)],
    ["Strength", strengthOf(scenario, overview)],
    ["Fees", feesOf(scenario, overview, counting)],
    ["Worth", worthOf(scenario, counting)],
    ["Limits", limitsOf(scenario, counting)],
    [
      "Conduct",
      "Everyone who is asked accepts. Each round’s report is complete, and the planner’s advice is followed.",
    ],
    [
      "Figures",
      `${worlds} by Seedwise from random seed ${setup.seed}${samples}. Intervals cover sampling error, and not errors in these assumptions.`,
    ],
  ];
}
