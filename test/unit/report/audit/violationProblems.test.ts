import assert from 'node:assert/strict';
import { UNFAIR } from '../../jobs/support/cases';
import { auditAt, uriIn } from '../../jobs/support/runJob';
import { ROOT, scratch } from '../../jobs/support/scratch';

const FILE = 'a.clustering.json';

async function problemsOf(content, otherFiles = {}) {
  const report = await auditAt(uriIn(scratch({ [FILE]: content, ...otherFiles }), FILE));
  return report.problems.filter(({ factor }) => factor);
}
const messageOf = async (content) => (await problemsOf(content))[0].message;
const textAt = (content, { start, end }) =>
  JSON.stringify(content).slice(start.column - 1, end.column - 1);

describe('violations as problems', () => {
  it("uses the contract's words", async () => {
    assert.equal(
      await messageOf({ ...UNFAIR, labels: [4, 1, 4, 1], loss: 'maximum' }),
      '2 points from clusters 1 and 4 are enough for a cluster of their own (4 / 2), where each ' +
        'would be at least 10.00× better off (largest distance to a cluster-mate). ' +
        'FJR factor 10.00, exact.',
    );
  });

  it('reports a coalition that violates all four factors once', async () => {
    const [only, ...others] = await problemsOf(UNFAIR);
    assert.deepEqual([only.code, only.severity, others], ['fjr-violation', 'warning', []]);
    assert.match(only.message, /By largest distance to a cluster-mate: 10\.00, exact/);
  });

  it('adds a core note that shows a greater gain, and leads each with its worst loss', async () => {
    const { problems, summary } = await auditAt(
      uriIn(ROOT, 'examples/iris/kmeans.clustering.json'),
    );
    const kinds = problems.map(({ code, severity }) => `${code} ${severity}`);
    assert.deepEqual(kinds, ['fjr-violation warning', 'core-violation information']);
    for (const { factor } of problems) {
      const audits = summary.audits.filter(({ criterion }) => criterion === factor.criterion);
      assert.equal(factor.loss, audits.sort((a, b) => b.lower - a.lower)[0].loss);
    }
  });

  it('does not describe one group twice', async () => {
    const { problems } = await auditAt(uriIn(ROOT, 'examples/villages/counties.clustering.json'));
    assert.match(problems[0].message, /FJR factor 3\.13.*Elmstead/);
    assert.match(problems[1].message, /^The group in the FJR warning.*Core factor 3\.16/);
    assert.doesNotMatch(problems[1].message, /Elmstead/);
  });

  it("speaks of the user's ids and cluster names, on the members concerned", async () => {
    const clusters = { red: ['cy', 'ann'], blue: ['bo', 'di'] };
    const content = { k: 2, points: UNFAIR.points, ids: ['ann', 'bo', 'cy', 'di'], clusters };
    const [{ message, location, related }] = await problemsOf(content);
    assert.match(message, /from clusters red and blue .* Members: ann and bo\.$/);
    assert.equal(textAt(content, location), '"ann"');
    assert.deepEqual(
      related.map((entry) => `${textAt(content, entry.location)}: ${entry.message}`),
      ['"ann": ann would leave cluster red', '"bo": bo would leave cluster blue'],
    );
  });

  it('underlines neighbouring labels of members together, and no others', async () => {
    const content = { k: 2, points: [0, 50, 1, 2, 70, 90], labels: [7, 7, 8, 7, 8, 8] };
    const [{ location }] = await problemsOf(content);
    assert.equal(textAt(content, location), '8,7');
  });

  it('stays in the clustering file when another holds the labels', async () => {
    const content = { ...UNFAIR, labels: 'labels.csv' };
    const [{ location, related }] = await problemsOf(content, { 'labels.csv': '0\n1\n0\n1\n' });
    assert.ok(location.uri.endsWith(FILE));
    const places = related.map(({ location }) => location.uri.slice(-10) + location.start.line);
    assert.deepEqual(places, ['labels.csv1', 'labels.csv2']);
  });

  it('lists a member of each cluster first, and says when the list is capped', async () => {
    const points = Array.from({ length: 120 }, (_, row) => (row < 60 ? 0 : row));
    const labels = points.map((_, row) => (row < 30 || row >= 90 ? 'a' : 'b'));
    const [{ related }] = await problemsOf({ points, labels });
    assert.deepEqual(
      related.map(({ message }) => message),
      [
        'Row 0 would leave cluster a',
        'Row 30 would leave cluster b',
        'Row 1 would leave cluster a',
        'Row 2 would leave cluster a',
        '… and 56 more members, not listed here',
      ],
    );
  });

  for (const [name, content, expected] of [
    ['infinity', { ...UNFAIR, points: [0, 0, 10, 12] }, /infinitely better off.*factor ∞, exact/],
    ['n / k with a remainder', { ...UNFAIR, k: 3 }, /\(4 \/ 3, rounded up to 2\)/],
    ['delta', { ...UNFAIR, k: 3, delta: 1.5 }, /\(1\.5 × 4 \/ 3\)/],
    ['alpha', { ...UNFAIR, alpha: 2.5 }, /10\.00, exact; 2\.5 is tolerated/],
    [
      'a single point',
      { ...UNFAIR, k: 4 },
      /^1 point from cluster \d is .* its own.*where it would/,
    ],
    ['a hair above 1', { ...UNFAIR, points: [0, 1, -1.0004, 3] }, /at least 1\.0004×/],
  ]) {
    it(`words ${name}`, async () => assert.match(await messageOf(content), expected));
  }
});
