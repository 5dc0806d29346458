import type { ShownAudit, ShownFactor } from '../../../src/report/panel/shownAudit';
import type { GroupEvaluation, View } from '../../../src/report/panel/model';

/** Points on a diagonal, one for each id, dealt to the clusters in turn. */
export function viewOf(ids: string[], clusterNames = ['a', 'b']): View {
  const labels = Int32Array.from(ids, (_, row) => row % clusterNames.length);
  const places = Float64Array.from(ids.keys());
  let end = 0;
  return {
    projection: { method: 'columns', columns: [0, 1], x: places, y: places, aspect: 1 },
    labels,
    clusters: clusterNames.map((name, cluster) => ({
      name,
      size: labels.filter((label) => label === cluster).length,
    })),
    noiseCount: 0,
    ids: { text: ids.join(''), ends: Uint32Array.from(ids, (id) => (end += id.length)) },
    reading: { source: 'points', columns: ['x', 'y'] },
  };
}

export function evaluationOf(rows: number[], before: number[], after: number[]): GroupEvaluation {
  const gains = Float64Array.from(before, (loss, place) => loss / after[place]);
  return {
    criterion: 'core',
    loss: 'maximum',
    rows: Int32Array.from(rows),
    before: Float64Array.from(before),
    after: Float64Array.from(after),
    gains,
    gain: gains[0],
    limiting: { before: 0, after: 0 },
    gainers: rows.length,
    shortfall: 0,
    isViolation: true,
  };
}

export function factorOf(changes: Partial<ShownFactor> = {}): ShownFactor {
  const fair = { lower: 1, upper: 1, exact: true, verdict: 'passed' } as const;
  return { criterion: 'fjr', loss: 'maximum', ...fair, ...changes };
}

export function violationOf(rows: number[], changes: Partial<ShownFactor> = {}): ShownFactor {
  return factorOf({
    lower: 2,
    upper: 2,
    verdict: 'violated',
    coalition: { rows: Int32Array.from(rows), clusters: ['a', 'b'] },
    ...changes,
  });
}

export function auditOf(
  verdict: ShownAudit['verdict'],
  factors: ShownFactor[],
  final = true,
): ShownAudit {
  const sizes = { n: 4, k: 2, threshold: 2, alpha: 1, delta: 1 };
  return {
    verdict,
    final,
    problems: [],
    findings: { ...sizes, joinedBy: 'position', reading: { source: 'points' }, audits: factors },
  };
}
