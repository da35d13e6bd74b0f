import { SOURCES, type Source } from "./sources";

/** The glossary, in the order in which the lessons meet its terms. */
export const TERMS = {
  seed: "Someone you tell, or pay, to start spreading the word.",
  cascade: "The chain of people convincing people that a seed sets off.",
  "independent cascade":
    "The model of word of mouth that Seedwise uses unless you choose thresholds. Whoever is newly convinced tries each friend once, and each try works with its own chance, whatever the others do.",
  world:
    "One way that luck can fall: every arrow either works or fails. You see an arrow’s luck only when somebody tries it. With thresholds, the luck is where each person’s line lies.",
  "expected spread":
    "How many people some seeds reach, themselves included, averaged over all worlds.",
  "influence maximization":
    "The problem of choosing a given number of seeds so that their expected spread is as large as it can be.",
  submodular:
    "Having diminishing returns: the larger the team, the less a newcomer adds to it. Expected spread is submodular, and so is profit.",
  greedy:
    "Adding whoever adds the most, again and again. For a given number of seeds it reaches at least 1 − 1/e, or 63%, of the best expected spread. For profit it promises nothing.",
  target: "Someone who can be paid to become a seed. Each has a cost, counted in people.",
  audience:
    "Everyone whom a seed might reach, each with their chance of hearing. The chances add up to its expected spread.",
  profit: "The number of people reached, less what you paid the seeds.",
  "target profit maximization":
    "The problem of choosing which targets to pay so that the expected profit is as large as it can be.",
  "fixed set": "Seeds that are all chosen in advance, and paid whatever happens.",
  "residual graph":
    "What is left of the network once everyone already reached is set aside. With thresholds, those who held out keep their fill.",
  adaptive: "Choosing each seed only after watching what the earlier ones did.",
  policy: "A rule for choosing seeds.",
  "double greedy":
    "Growing one team from nobody while shrinking another from everybody, until the two are the same. On a submodular goal that is never negative, it gets at least a third of the best.",
  front:
    "How many people a target would add if you paid nobody else from now on. The hopeful view.",
  rear: "How many people a target would add if you also paid every target still waiting. The gloomy view.",
  midpoint:
    "Halfway between front and rear. Double greedy pays a target whose midpoint reaches the cost.",
  ADG: "Adaptive double greedy. It takes the targets in order, pays one if the midpoint of front and rear covers the cost, and watches the cascade before it goes on.",
  "reverse influence sampling":
    "Estimating expected spreads from RR sets. Some seeds reach the same share of the people as the share of the sets that hold one of them.",
  "RR set":
    "A reverse-reachable set: one person picked at random, and everyone whose word would reach that person in one random world.",
  "additive error": "A margin of so many people either way, however large the value is.",
  "Hoeffding’s inequality":
    "A bound on how far an average of independent samples can stray from the truth. It says how many RR sets an additive error takes.",
  "relative error": "A margin of so many per cent either way, so larger values get more room.",
  "hybrid error": "A relative and an additive margin, allowed together.",
  floor:
    "The smallest that a sampling error is allowed to become. By default HATP’s are 5% and one person. Lesson 7’s floor is another thing: the least that ADG is sure to earn.",
  "C1′":
    "HATP’s first reason to stop sampling: the answer is clear. The whole band of the midpoint is on one side of the cost, or that of the rear is above it, or that of the front is below it.",
  "C2′":
    "HATP’s second reason to stop sampling: its relative and its additive error are both down to their floors. It then goes by its best guess, wherever the band lies.",
  tolerance:
    "How far from the cost the true midpoint can be when HATP stops at its floors and guesses wrong. It limits what a close call can lose.",
  AddATP: "ADG with front and rear estimated from RR sets, to an additive error.",
  HATP: "ADG with front and rear estimated from RR sets, to a hybrid error.",
  planner:
    "Seedwise’s own policy. It finds the best fixed set, pays part of it, watches, and plans again.",
  "approximation ratio":
    "The share of the best possible result that an algorithm is sure to get, on every network.",
  strength: "How well word travels: one number that multiplies the chance on every arrow.",
  "tipping point":
    "The strength below which cascades soon die out, and above which one can take most of a network. It is also called the epidemic threshold.",
  "percolation threshold":
    "The tipping point, as a chance on each link. On an endless square grid it is exactly one half.",
  belief:
    "How likely the planner thinks each strength is, given the cascades that it has seen. Statisticians call it the posterior.",
  "Bayesian updating":
    "Learning from evidence by giving each possibility more weight the better it predicted what happened.",
  weight:
    "How much one friend’s joining counts with a person. The weights into a person sum to at most 1.",
  threshold:
    "A person’s line: the weight of friends who must have joined before that person joins too.",
  "linear threshold":
    "A model of word of mouth in which friends add up. Each person has a hidden threshold, evenly likely anywhere from 0 to 1, and joins once the weight of those who have joined reaches it.",
  "near miss":
    "Someone who has held out against some weight. That weight stays, so the next friend is likelier to win them.",
  cluster:
    "A group whose members each have most of their friends inside it. If everyone’s threshold is q, a cascade cannot enter a cluster where that share is above 1 − q.",
  "coordination game":
    "Everyone gains by doing as their friends do, and so switches once the same share of them has. With one known threshold for all, spread is not submodular.",
  "the paper": "The work that Seedwise is built on. It introduced ADG, AddATP and HATP.",
} as const;

export type TermName = keyof typeof TERMS;

/** A term's part of the glossary's address. */
export function slugOf(term: TermName): string {
  return term
    .toLowerCase()
    .replaceAll(" ", "-")
    .replace(/[^\w-]/g, "");
}

/** Where to read more on a term. */
export const SOURCE_OF: Partial<Record<TermName, Source>> = {
  "independent cascade": SOURCES.kempe,
  "influence maximization": SOURCES.kempe,
  submodular: SOURCES.nemhauser,
  greedy: SOURCES.nemhauser,
  "target profit maximization": SOURCES.huang,
  adaptive: SOURCES.golovin,
  "double greedy": SOURCES.buchbinder,
  ADG: SOURCES.huang,
  "reverse influence sampling": SOURCES.borgs,
  "RR set": SOURCES.borgs,
  "Hoeffding’s inequality": SOURCES.hoeffding,
  "C1′": SOURCES.huang,
  "C2′": SOURCES.huang,
  AddATP: SOURCES.huang,
  HATP: SOURCES.huang,
  "percolation threshold": SOURCES.kesten,
  threshold: SOURCES.granovetter,
  "linear threshold": SOURCES.kempe,
  cluster: SOURCES.easley,
  "coordination game": SOURCES.morris,
  "the paper": SOURCES.huang,
};
