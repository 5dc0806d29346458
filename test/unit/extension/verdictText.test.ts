import assert from 'node:assert/strict';
import { verdictOf } from '../../../src/core/factor';
import { verdictText } from '../../../src/extension/features/verdictText';

function textOf(verdict, [fjr, core], { running = false, alpha = 1 } = {}) {
  const audits = Object.entries({ fjr, core }).map(([criterion, [lower, upper]]) => ({
    criterion,
    lower,
    upper,
    exact: lower === upper,
    verdict: verdictOf({ lower, upper }, alpha),
    coalition: { rows: [0, 1, 2] },
  }));
  return verdictText({ running, report: { verdict, summary: { audits, alpha, threshold: 3 } } });
}

describe('the verdict in words', () => {
  it('leads with FJR, and rounds the gain down', () => {
    assert.deepEqual(
      textOf('violated', [
        [1.449, 1.449],
        [3, 3],
      ]),
      {
        icon: 'warning',
        label: 'FJR 1.44×',
        sentence: 'FJR violated: 3 points would be 1.44× better off on their own',
      },
    );
  });

  it('says when the gain is only a lower bound', () => {
    const { label, sentence } = textOf('violated', [
      [1.5, 2],
      [3, 3],
    ]);
    assert.equal(label, 'FJR ≥ 1.50×');
    assert.match(sentence, /at least 1\.50×/);
  });

  it('claims FJR beside a core violation only when it is proven', () => {
    assert.match(
      textOf('violated', [
        [1, 1],
        [2, 2],
      ]).sentence,
      /^Meets FJR, not in the core/,
    );
    assert.match(
      textOf('violated', [
        [1, 1.5],
        [2, 2],
      ]).sentence,
      /^FJR undecided, not in the core/,
    );
  });

  it('names the tolerance that a pass rests on', () => {
    assert.match(
      textOf(
        'passed',
        [
          [1.1, 1.1],
          [1.1, 1.1],
        ],
        { alpha: 1.2 },
      ).sentence,
      /more than 1\.2×/,
    );
  });

  it('gives passed, violated, undecided, running and invalid an icon each', () => {
    const open = [
      [1, 2],
      [1, 2],
    ];
    const texts = [
      textOf('passed', [
        [1, 1],
        [1, 1],
      ]),
      textOf('violated', [
        [2, 2],
        [2, 2],
      ]),
      textOf('undecided', open),
      textOf('undecided', open, { running: true }),
      verdictText({ running: false, report: { verdict: 'invalid' } }),
    ];
    assert.equal(new Set(texts.map(({ icon }) => icon)).size, texts.length);
  });

  it('calls an audit that was stopped before any report undecided', () => {
    assert.equal(verdictText({ running: false }).label, 'Undecided');
  });
});
