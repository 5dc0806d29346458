// Every tuned number of the repair. None bears on what is claimed: the audit proves each result.
// "Small" is k-means on Iris and on 100 rows of Diabetes and of Census, k from 3 to 20, judged by
// price and CPU time. "Large" is k-means on public data of 3,376 to 53,940 rows (airports, Census,
// Satellite, Letters, diamonds) and Gaussian blobs, judged by price and by the bounds reached in
// 20 s. Each was set from a few runs, and the results vary more by seed than by small changes.

/** The weights of `priceOf`. They are a choice of what users prefer, and were not fitted. */
export const PRICE = {
  /** Moving a tenth of the agents is as bad as adding 1.5% to the cost. */
  movingAll: 0.15,
  /** Doubling the worst harm is as bad as adding 2%. */
  harm: 0.03,
  /** A repair is not asked to beat the input's cost, so savings do little but break ties. */
  savings: 0.1,
  /** About 0.2% of the cost: not worth another round. */
  negligible: 0.002,
  ofMargin: 0.05,
};

/** Shares of the time that is left. Tuned on large. */
export const TIME = {
  /** All but the audits that describe the input and the result. */
  search: 0.94,
  /** The goal itself, before anything short of it. */
  goal: 0.92,
  /** Of the local search's time, what it takes once it has something to audit. */
  explore: 0.5,
  /** Any side step. */
  step: 0.2,
  perSaving: 12,
  /** The audit of one proposal. */
  audit: 0.7,
};

/** Tuned on large. */
export const SAMPLE = {
  perCluster: 50,
  least: 400,
  most: 1500,
  /** The share of points that are outliers, since one of those can spoil a cluster. */
  outlying: 0.25,
};

/** Tuned on small. */
export const SEPARATION = {
  /** Centres tried for each coalition's worth of points. More would find the same groups again. */
  centres: { fjr: 4, core: 1 },
  /** A group is gathered this much too large, so that its worst-placed members can be dropped. */
  oversize: { fjr: 1.5, core: 2.5 },
  /** For the core under the average loss: moves from each start, and how long one stays forbidden. */
  tabu: { steps: 40, tenure: 5 },
  /** More cuts slow each move down by more than finding them again would. */
  pooledCuts: 600,
};

/** Tuned on small. Temperatures are in units of one point's share of the cost. */
export const ANNEALING = {
  /** Of a run, and of one that only mends a solution after an audit. */
  stages: { full: 10, mending: 2 },
  /** In each stage, how often anchors are chosen, and how many moves each point is then offered. */
  checks: 4,
  sweeps: 5,
  temperature: { hot: 0.4, warm: 0.15, cool: 0.04, final: 0.01 },
  /** Kinds of move. The rest send a point to a neighbour's cluster. */
  moves: { swap: 0.3, home: 0.1, anywhere: 0.05 },
  /** At each check: of all penalties, by the state of the cuts, and of one whose cap is exceeded. */
  growth: { satisfied: 0.95, violated: 1.1, exceeded: 1.3 },
  /** How much worse off than the best a member can be, and still be drawn as a violated cut's anchor. */
  noise: 0.1,
  /** How much lower a run aims each time that separation refutes it. Far lower caps cannot be met. */
  caution: { step: 0.0005, most: 0.04 },
  /** An anchor whose loss is below this share of its cap stays one. */
  roomy: 0.9,
  /** The greatest share of a coalition that is anchored. */
  mostAnchored: 0.25,
  /** The penalty for each point beyond a cluster's size limit. */
  crowding: 5,
};

type Range = readonly [least: number, greatest: number];

/** No one setting suits all instances, so each run draws its own. Tuned on small and large. */
export const RUNS = {
  penaltyWeight: { fjr: [0.01, 0.1] as Range, core: [0.1, 0.8] as Range },
  /** In units of n/k. */
  sizeLimit: [1.2, 1.9] as Range,
  /**
   * The share of runs that keep all clusters to n/k. A larger one is rarely in the core under the
   * average loss, since it would all gain a little by dropping an outlier.
   */
  balanced: { fjr: 0, core: 0.7 },
  outliers: [0.005, 0.3] as Range,
  ballSize: [1, 1.6] as Range,
  /** Above this price there is so much to gain that runs start hotter, in proportion. */
  usualPrice: 0.1,
};

/** `patience` is how many rounds in a row may save next to nothing. Tuned on small. */
export const EFFORT = {
  fjr: { patience: 3, movingAll: PRICE.movingAll },
  core: { patience: 20, movingAll: PRICE.movingAll },
  descent: { patience: 1, movingAll: PRICE.movingAll },
  /** A slighter rung is there to move few agents. */
  rung: { patience: 0, movingAll: 2 },
};

/** Tuned on large. */
export const EVICTION = {
  watchers: { perThreshold: 200, perCluster: 16 },
  leadsPerCluster: 12,
  startsAtOnce: 4,
  stride: 3,
  shrinkage: 1.1,
  /** Members of a cut that mark out where it lies. */
  landmarks: 20,
  /** Members of a violated cut that are tried as anchors, and how many are taken. */
  trials: 16,
  anchors: 5,
  /** Members of a cluster that stand in for all when a stray chooses. */
  references: 24,
  setbacks: 20,
  rounds: 300,
  tolerance: 0.02,
};

/** How far below its target a search aims, as a share of it. Tuned on large. */
export const MARGIN = {
  slight: 0.01,
  step: 0.035,
  deepenings: 3,
  rung: 0.1,
  harm: 0.1,
  /** For each violation in a row. */
  violated: 0.001,
  attempts: 30,
};

export const DESCENT = { share: 0.7, starts: 3 };
export const PROOF = { firstGap: 1.2, leapCost: 7 };

/** Where rungs are sought: the share of the violation that is left, on a logarithmic scale. */
export const RUNGS = [0.6, 0.3, 0.12];
