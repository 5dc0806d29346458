import assert from 'node:assert/strict';
import { verdictOf } from '../../../../src/core/factor';
import { statusText } from '../../../../src/report/audit/statusText';
import { verdictText } from '../../../../src/report/audit/verdictText';
import { factorText } from '../../../../src/report/wording/factorText';

/** A factor is a number, or its two bounds. */
function summaryOf(fjr, core, { alpha = 1, losses = undefined, ...rest } = {}) {
  const audits = Object.entries({ fjr, core }).flatMap(([criterion, factor]) => {
    if (factor === undefined) return [];
    const [lower, upper = lower] = [factor].flat();
    const verdict = verdictOf({ lower, upper }, alpha);
    const coalition = lower > 1 ? { rows: [0, 1, 2], clusters: ['4', '1'], losses } : undefined;
    return { criterion, loss: 'maximum', lower, upper, exact: lower === upper, verdict, coalition };
  });
  return { n: 6, k: 2, threshold: 3, alpha, delta: 1, reading: {}, audits, ...rest } as never;
}
const say = (...args: Parameters<typeof summaryOf>) => verdictText(summaryOf(...args), false);
const status = (summary, problems = [], isSearching = false) =>
  statusText({ summary, problems } as never, isSearching);

describe('the verdict in words', () => {
  it('looks different for a slight, a plain and a grave violation, and rounds down', () => {
    assert.deepEqual(
      [1.0079, 1.129, 18]
        .map((factor) => say(factor, 20))
        .map(({ tone, headline }) => [tone, headline]),
      [
        ['slight', 'Barely unfair: a group could be 0.7% better off'],
        ['warning', 'Unfair: a group could be 12% better off'],
        ['severe', 'Very unfair: a group could be 18.00× better off'],
      ],
    );
    assert.match(say(1.2, 2).headline, / 20% /);
  });

  it('calls a violation slight only when no more is possible', () => {
    assert.equal(
      say([1.007, 1.3], 2).headline,
      'Unfair: a group could be at least 0.7% better off',
    );
  });

  it('gives the stakes in real units, with enough digits to differ, and the group as one proof', () => {
    const reading = { metric: 'haversine' };
    const { detail, proof } = say(3.2, 4, { reading, losses: { now: 1000, together: 310.2 } });
    assert.match(
      detail,
      /farthest cluster-mate would be at most 310 km away, not 1,000 km or more/,
    );
    assert.match(
      proof,
      /^One group of 3 points from clusters 1 and 4 proves .*3\.20×\. Others may/,
    );
    assert.match(
      say(1.0004, 2, { losses: { now: 1.0004, together: 1 } }).detail,
      /1 away, not 1\.0004 /,
    );
  });

  it('passes on FJR with the core as a second line, unless the core was asked for', () => {
    const { tone, headline, core } = say(1, 1.13);
    assert.deepEqual([tone, headline], ['passed', 'Fair by FJR']);
    assert.match(core.text, /^Not in the core \(1\.13×\)/);
    assert.match(say(1, [1, 2]).core.text, /undecided/);
    assert.equal(say(1, 1.13, { require: 'core' }).tone, 'information');
    assert.equal(say(1, [1, 2], { require: 'core' }).tone, 'undecided');
    assert.match(say(undefined, 1.13).headline, /^Not in the core/);
  });

  it('says that FJR is undecided, whatever is known of the core', () => {
    const { tone, headline, core } = say([1, 1.5], 2);
    assert.deepEqual([tone, headline, core.verdict], ['undecided', 'FJR is undecided', 'violated']);
    assert.equal(verdictText(summaryOf([1, 2], [1, 2]), true).tone, 'searching');
    assert.match(status(summaryOf([1, 1.5], 2)).sentence, /^FJR undecided; not in the core/);
  });

  it('names the tolerance that a pass rests on, and its price', () => {
    const price = { ratio: 2.14, loosest: { name: '4', points: 0.2, cost: 0.72 } };
    const summary = summaryOf(1.1, 1.1, { alpha: 1.2, price });
    assert.match(
      verdictText(summary, false).detail,
      /more than 1\.2×.*2\.1× that of k-means.*Cluster 4.*72%/,
    );
    assert.match(status(summary).sentence, /^Proven fair.*more than 1\.2×.*2\.1× that of k-means$/);
  });

  it('has a short label, which tells a bound from a factor', () => {
    const labels = [
      summaryOf(1.449, 3),
      summaryOf([1.5, 2], 3),
      summaryOf(1, 2),
      summaryOf(1, 1),
      undefined,
    ];
    assert.deepEqual(
      labels.map((summary) => status(summary).label),
      ['FJR 1.44×', 'FJR ≥ 1.50×', 'Fair by FJR', 'Fair', 'Undecided'],
    );
  });

  it('puts a doubt before the verdict, a pass too', () => {
    const { tone, label, sentence } = status(summaryOf(1, 1), [
      { code: 'other-space', severity: 'warning' },
    ]);
    assert.deepEqual([tone, label], ['doubt', 'Check the reading (Fair)']);
    assert.match(sentence, /^The data may be misread/);
  });

  it('words a factor as all that is proven of it', () => {
    const text = (lower, upper) => factorText({ lower, upper, exact: lower === upper }, 1);
    assert.deepEqual(
      [text(1.0004, 1.0004), text(1.209, 1.511), text(2, Infinity), text(Infinity, Infinity)],
      ['1.0004×', '1.20–1.52×', '≥ 2.00×', '∞'],
    );
  });
});
