// Every tuned number of the repair. None bears on what is claimed: the audit proves each result.
// "Small" is k-means on Iris and on 100 rows of Diabetes and of Census, k from 3 to 20, judged by
// price and CPU time. "Large" is k-means on public data of 768 to 53,940 rows (airports, Census,
// Satellite, Letters, diamonds) and on synthetic blobs, cities and heavy tails, judged by price and
// by the bounds reached in 10 and 20 s. Results vary more by seed than by small changes.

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
  /** The most that is paid for a margin, to have a proof; or more, while the whole stays modest. */
  ofMargin: 0.05,
  modest: 0.16,
  /** About what is added to a layout's price by making it fair on all agents. */
  ofLifting: 0.07,
};

/** Shares of the time that is left. Tuned on large. */
export const TIME = {
  /** The search, without the audits that describe its result; and of that, the goal without the rungs. */
  search: 0.93,
  /** For a step on which all else depends, for one of two ways, and for any side step. */
  most: 0.7,
  half: 0.5,
  step: 0.2,
  /** For going past the goal, which the proof largely pays back. */
  margin: 0.3,
  /** For proving a cheaper stage, per unit of price that it saves. */
  perSaving: 12,
};

/** Where rungs are sought: the share of the violation that is left, on a logarithmic scale. */
export const RUNGS = [0.6, 0.3, 0.12];

/** Of the violation, the share that a step removes; and how many of its last steps a descent goes on from. Tuned on small. */
export const DESCENT = { share: 0.7, starts: 3 };

/** Up to so many agents are annealed, and more are evicted, which is cheaper from 768 up. */
export const ANNEALED_UP_TO = 400;

/** The points of a layout. Tuned on large. */
export const SAMPLE = { perCluster: 20, most: 1500 };

/** Tuned on small. */
export const SEPARATION = {
  /** Centres tried for each coalition's worth of points. For the core, the clusters are tried too. */
  centres: { fjr: 4, core: 3 },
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
  /** Audits in a row that may refute a solution. */
  attempts: 30,
  /** The penalty for each point beyond a cluster's size limit. */
  crowding: 5,
};

type Range = readonly [least: number, greatest: number];

/** No one setting suits all instances, so each run draws its own. Tuned on small and large. */
export const RUNS = {
  penaltyWeight: { fjr: [0.01, 0.1] as Range, core: [0.25, 2] as Range },
  /** In units of n/k. */
  sizeLimit: [1.2, 1.9] as Range,
  /**
   * The share of runs that keep all clusters to n/k. A larger one is rarely in the core under the
   * average loss, since it would all gain a little by dropping an outlier.
   */
  balanced: { fjr: 0, core: 0.7 },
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
  /** For each coalition's worth of agents. */
  watchers: 200,
  /** So many members stand for a cluster or a cut. */
  references: 24,
  /** Separation starts from so many centres side by side, and makes every so many of the audit's moves. */
  startsAtOnce: 4,
  stride: 3,
  /** It is content when no group that it finds gains this much more than the aim. */
  tolerance: 0.02,
  /** Members of a violated cut that are tried as anchors, and how many any cut gets. */
  trials: 16,
  anchors: 5,
  /** The most by which an anchor's loss, or a drained cluster, shrinks in a round. All at once costs up to twice as much. */
  shrinkage: 1.1,
  /** It settles for less after so many rounds, or so many in which some stray has nowhere to go. */
  rounds: 300,
  setbacks: 40,
};

/** How far below a target or a limit a search aims, as a share of it. Tuned on large. */
export const MARGIN = {
  /** After the audit has found a coalition. */
  slight: 0.01,
  /** For a cheaper proof. */
  step: 0.035,
  /** For a rung, whose proof must be quick, and for harm, which is estimated. */
  wide: 0.1,
};

/**
 * The first bound that is proven, over the target, when time is short and when it is not; and how many
 * times longer the target's own proof takes. Tuned on large.
 */
export const PROOF = { looseGap: 1.6, firstGap: 1.2, leapCost: 7 };
