/** The glossary, in the order in which the lessons meet its terms. */
export const TERMS = {
  seed: "Someone you tell, or pay, to start spreading the word.",
  cascade:
    "The chain of people convincing people that a seed sets off. Each person tries each friend once.",
  world:
    "One way that luck can fall: every arrow either works or fails. You see an arrow’s luck only when somebody tries it.",
  "expected spread":
    "How many people some seeds reach, themselves included, averaged over all worlds.",
  target: "Someone who can be paid to become a seed. Each has a cost, counted in people.",
  audience:
    "Everyone whom a seed might reach, each with their chance of hearing. The chances add up to its expected spread.",
  profit: "The number of people reached, less what you paid the seeds.",
  "fixed set": "Seeds that are all chosen in advance, and paid whatever happens.",
  "residual graph": "What is left of the network once everyone already reached is set aside.",
  adaptive: "Choosing each seed only after watching what the earlier ones did.",
  policy: "A rule for choosing seeds.",
  front:
    "How many people a target would add if you paid nobody else from now on. The hopeful view.",
  rear: "How many people a target would add if you also paid every target still waiting. The gloomy view.",
  midpoint:
    "Halfway between front and rear. Double greedy pays a target whose midpoint reaches the cost.",
  ADG: "Adaptive double greedy. It takes the targets in order, pays one if the midpoint of front and rear covers the cost, and watches the cascade before it goes on.",
  "RR set":
    "A reverse-reachable set: one person picked at random, and everyone whose word would reach that person in one random world.",
  "additive error": "A margin of so many people either way, however large the value is.",
  "relative error": "A margin of so many per cent either way, so larger values get more room.",
  "hybrid error": "A relative and an additive margin, allowed together.",
  tolerance:
    "How near the cost a midpoint must be for sampling to stop without an answer. A wrong decision there loses little.",
  AddATP: "ADG with front and rear estimated from RR sets, to an additive error.",
  HATP: "ADG with front and rear estimated from RR sets, to a hybrid error.",
  planner:
    "Seedwise’s own policy. It finds the best fixed set, pays part of it, watches, and plans again.",
  "the paper":
    "Huang, Tang, Xiao, Sun and Lim: Efficient Approximation Algorithms for Adaptive Target Profit Maximization, ICDE 2020.",
} as const;
