export interface Source {
  authors: string;
  title: string;
  venue: string;
  year: number;
}

/** The works that the lessons' ideas come from. */
export const SOURCES = {
  kempe: {
    authors: "Kempe, Kleinberg and Tardos",
    title: "Maximizing the Spread of Influence through a Social Network",
    venue: "KDD",
    year: 2003,
  },
  nemhauser: {
    authors: "Nemhauser, Wolsey and Fisher",
    title: "An Analysis of Approximations for Maximizing Submodular Set Functions",
    venue: "Mathematical Programming",
    year: 1978,
  },
  golovin: {
    authors: "Golovin and Krause",
    title:
      "Adaptive Submodularity: Theory and Applications in Active Learning and Stochastic Optimization",
    venue: "JAIR",
    year: 2011,
  },
  buchbinder: {
    authors: "Buchbinder, Feldman, Naor and Schwartz",
    title: "A Tight Linear Time (1/2)-Approximation for Unconstrained Submodular Maximization",
    venue: "FOCS",
    year: 2012,
  },
  borgs: {
    authors: "Borgs, Brautbar, Chayes and Lucier",
    title: "Maximizing Social Influence in Nearly Optimal Time",
    venue: "SODA",
    year: 2014,
  },
  hoeffding: {
    authors: "Hoeffding",
    title: "Probability Inequalities for Sums of Bounded Random Variables",
    venue: "Journal of the American Statistical Association",
    year: 1963,
  },
  huang: {
    authors: "Huang, Tang, Xiao, Sun and Lim",
    title: "Efficient Approximation Algorithms for Adaptive Target Profit Maximization",
    venue: "ICDE",
    year: 2020,
  },
  kesten: {
    authors: "Kesten",
    title: "The Critical Probability of Bond Percolation on the Square Lattice Equals 1/2",
    venue: "Communications in Mathematical Physics",
    year: 1980,
  },
  granovetter: {
    authors: "Granovetter",
    title: "Threshold Models of Collective Behavior",
    venue: "American Journal of Sociology",
    year: 1978,
  },
  morris: {
    authors: "Morris",
    title: "Contagion",
    venue: "Review of Economic Studies",
    year: 2000,
  },
  easley: {
    authors: "Easley and Kleinberg",
    title: "Networks, Crowds, and Markets",
    venue: "Chapter 19, Cambridge University Press",
    year: 2010,
  },
} satisfies Record<string, Source>;
