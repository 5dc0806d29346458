// The factors by bisection over a mixed-integer programme, solved by HiGHS: an independent oracle
// for sizes that brute force cannot reach, and the benchmark's baseline. Distances must be finite.
import loadHighs from 'highs';
import { coalitionGain, presentLosses } from './definitions';

/** The result is within this ratio of the factor, which is well above the solver's tolerances. */
export const MILP_PRECISION = 1 + 1e-4;

export async function milpSolver() {
  const highs = await loadHighs();

  function deviation(distances, allowance, threshold, loss, seconds) {
    const agents = peel(distances, allowance, threshold, loss);
    if (agents.length < threshold) return undefined;
    const model = programme(distances, allowance, agents, threshold, loss);
    const { Status, Columns } = highs.solve(model, { time_limit: Math.max(seconds, 0.01) });
    if (Status === 'Infeasible') return undefined;
    if (Status !== 'Optimal') throw new MilpTimeout(Status);
    return agents.filter((agent) => Columns[`x${agent}`].Primal > 0.5);
  }

  return function milpFactor(distances, labels, threshold, criterion, loss, seconds = 600) {
    const end = performance.now() + seconds * 1000;
    const present = presentLosses(distances, labels, loss);
    // FJR is the core with every loss from a floor up set to that floor, and the rest barred.
    const variants =
      criterion === 'core'
        ? [present]
        : [...new Set<number>(present)]
            .sort((a, b) => b - a)
            .map((floor) => present.map((own) => (own >= floor ? floor : 0)));
    let lower = 1;
    let upper = Infinity;
    for (let closes = true; upper > lower * MILP_PRECISION; closes = !closes) {
      // Every other question is the closing one, which spares the last dozen halvings.
      const alpha = closes ? lower * MILP_PRECISION : Math.min(2 * lower, Math.sqrt(lower * upper));
      let group;
      for (const losses of variants) {
        const left = (end - performance.now()) / 1000;
        if (left <= 0) throw new MilpTimeout('Time limit reached');
        group ??= deviation(
          distances,
          losses.map((own) => own / alpha),
          threshold,
          loss,
          left,
        );
      }
      if (group) lower = coalitionGain(distances, present, group, criterion, loss);
      else upper = alpha;
    }
    return lower;
  };
}

export class MilpTimeout extends Error {}

/** Drops the agents that exceed their allowance even with their nearest. */
function peel(distances, allowance, threshold, loss) {
  let agents = [...distances.keys()].filter((agent) => allowance[agent] > 0);
  for (let before = Infinity; agents.length < before && agents.length >= threshold;) {
    before = agents.length;
    agents = agents.filter((agent) => {
      const near = Float64Array.from(agents, (other) => distances[agent][other])
        .sort()
        .subarray(0, threshold);
      const least = loss === 'average' ? near.reduce((a, b) => a + b) / threshold : near.at(-1);
      return least <= allowance[agent];
    });
  }
  return agents;
}

function programme(distances, allowance, agents, threshold, loss) {
  const terms = (factors) =>
    factors
      .map((factor, place) => `${factor < 0 ? '-' : '+'} ${Math.abs(factor)} x${agents[place]}`)
      .join('\n');
  const constraints = [`${terms(agents.map(() => 1))} >= ${threshold}`];
  agents.forEach((i, place) => {
    if (loss === 'maximum') {
      const conflicts = agents.filter(
        (j) => j < i && distances[i][j] > Math.min(allowance[i], allowance[j]),
      );
      constraints.push(...conflicts.map((j) => `x${i} + x${j} <= 1`));
      return;
    }
    const factors = agents.map((j) => distances[i][j] / allowance[i] - 1);
    const slackWhenOut = factors.reduce((total, factor) => total + Math.max(0, factor), 0);
    factors[place] += slackWhenOut;
    constraints.push(`${terms(factors)} <= ${slackWhenOut}`);
  });
  return [
    `Minimize\n obj: 0 x${agents[0]}`,
    'Subject To',
    ...constraints.map((constraint, index) => ` c${index}: ${constraint}`),
    'Binary',
    ...agents.map((agent) => ` x${agent}`),
    'End',
  ].join('\n');
}
