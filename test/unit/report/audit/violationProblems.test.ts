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
  it('leads with the finding and its factor', async () => {
    assert.equal(
      await messageOf({ ...UNFAIR, labels: [4, 1, 4, 1], loss: 'maximum' }),
      'Unfair by 10.00×: 2 points from clusters 1 and 4 would be better off together ' +
        '(largest distance to a cluster-mate).',
    );
  });

  it('reports a coalition that violates all four factors once', async () => {
    const [only, ...others] = await problemsOf(UNFAIR);
    assert.deepEqual([only.code, only.severity, others], ['fjr-violation', 'warning', []]);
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
    assert.match(problems[0].message, /^Unfair by 3\.13×.*Elmstead/);
    assert.match(problems[1].message, /^Not in the core either.* 3\.16×\.$/);
    assert.doesNotMatch(problems[1].message, /Elmstead/);
  });

  it("speaks of the user's ids and cluster names, on the members concerned", async () => {
    const clusters = { red: ['cy', 'ann'], blue: ['bo', 'di'] };
    const content = { k: 2, points: UNFAIR.points, ids: ['ann', 'bo', 'cy', 'di'], clusters };
    const [{ message, location, related }] = await problemsOf(content);
    assert.match(message, /2 points \(ann and bo\) from clusters red and blue/);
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
    ['infinity', { ...UNFAIR, points: [0, 0, 10, 12] }, /^Unfair by ∞:/],
    ['alpha', { ...UNFAIR, alpha: 2.5 }, /10\.00×, where 2\.5× is tolerated/],
    ['a single point', { ...UNFAIR, k: 4 }, /: 1 point from cluster \d would be better off alone/],
    ['a hair above 1', { ...UNFAIR, points: [0, 1, -1.0004, 3] }, /by 1\.0004×/],
    [
      'a name that would reverse it',
      { ...UNFAIR, labels: ['\u202ea', 'b', '\u202ea', 'b'] },
      /clusters \\u202ea and b/,
    ],
  ]) {
    it(`words ${name}`, async () => assert.match(await messageOf(content), expected));
  }
});
