// Generated from the Rust source by `npm run types`.

export const POLICIES = {
  adg: {"advises":true,"evidence":"oracle","gloss":"double greedy","group":"paper","isAdaptive":true,"isDoubleGreedy":true,"name":"ADG","paysInBatches":false,"summary":"Weighs each target in turn, and watches each cascade before it pays anyone else."},
  addatp: {"advises":true,"evidence":"fresh_rounds","gloss":"additive error","group":"paper","isAdaptive":true,"isDoubleGreedy":true,"name":"AddATP","paysInBatches":false,"summary":"Decides as ADG does, from samples. It samples until it is off by a set number of people at most."},
  hatp: {"advises":true,"evidence":"fresh_rounds","gloss":"hybrid error","group":"main","isAdaptive":true,"isDoubleGreedy":true,"name":"HATP","paysInBatches":false,"summary":"Decides as ADG does, from samples. It allows large values a larger error, and so needs fewer."},
  pooled: {"advises":true,"evidence":"pooled_rounds","gloss":"this project’s variant","group":"more","isAdaptive":true,"isDoubleGreedy":true,"name":"Pooled","paysInBatches":false,"summary":"This project’s variant of HATP, not the paper’s. It keeps the guarantee and reuses one pool of samples."},
  hntp: {"advises":false,"evidence":"fresh_rounds","gloss":"HATP, not looking","group":"paper","isAdaptive":false,"isDoubleGreedy":true,"name":"HNTP","paysInBatches":true,"summary":"Decides as HATP does, but settles on all its seeds before any cascade runs."},
  nsg: {"advises":false,"evidence":"one_sample","gloss":"simple greedy","group":"main","isAdaptive":false,"isDoubleGreedy":false,"name":"NSG","paysInBatches":true,"summary":"Keeps adding the target who adds the most profit, then pays them all."},
  ndg: {"advises":false,"evidence":"one_sample","gloss":"double greedy, fixed","group":"paper","isAdaptive":false,"isDoubleGreedy":true,"name":"NDG","paysInBatches":true,"summary":"Weighs each target in turn on one sample, then pays all that it chose."},
  ars: {"advises":false,"evidence":"nothing","gloss":"coin toss","group":"paper","isAdaptive":true,"isDoubleGreedy":false,"name":"ARS","paysInBatches":false,"summary":"Tosses a coin for each target who has not been reached yet."},
  all: {"advises":false,"evidence":"nothing","gloss":"pay every target","group":"paper","isAdaptive":false,"isDoubleGreedy":false,"name":"All","paysInBatches":true,"summary":"Pays every target, whatever happens."},
  planner: {"advises":true,"evidence":"plan","gloss":"plan, pay, look","group":"main","isAdaptive":true,"isDoubleGreedy":false,"name":"Planner","paysInBatches":true,"summary":"This project’s policy for real fees. It finds the best set that it can afford, pays part of it, looks, and plans again."},
  firstplan: {"advises":false,"evidence":"plan","gloss":"the planner, not looking","group":"more","isAdaptive":false,"isDoubleGreedy":false,"name":"First plan","paysInBatches":true,"summary":"The best fixed set that the planner can find, paid all at once."},
  degree: {"advises":false,"evidence":"connections","gloss":"the most connected","group":"main","isAdaptive":false,"isDoubleGreedy":false,"name":"Degree","paysInBatches":true,"summary":"Pays those who can tell the most people, as far as the limits allow. With no limit, it pays as many as the first plan."},
  pagerank: {"advises":false,"evidence":"connections","gloss":"the most listened to","group":"more","isAdaptive":false,"isDoubleGreedy":false,"name":"PageRank","paysInBatches":true,"summary":"Pays those with the highest PageRank, as far as the limits allow. With no limit, it pays as many as the first plan."},
  random: {"advises":false,"evidence":"nothing","gloss":"drawn by lot","group":"main","isAdaptive":false,"isDoubleGreedy":false,"name":"Random","paysInBatches":true,"summary":"Pays as many targets as the limits allow, drawn evenly and anew in each world."},
} as const;

export const LIMITS = {"highestCost":1000000000000000.0,"highestWorth":1000000000.0,"leastWorth":1e-6,"pageBytes":200000000};
