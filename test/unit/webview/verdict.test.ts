import { factorText } from '../../../src/report/wording/factorText';
import assert from 'node:assert/strict';
import { verdictOf } from '../../../webview/verdict';
import { auditOf, factorOf, viewOf, violationOf } from './fixtures';

describe('the panel’s verdict', () => {
  const say = (...audit: Parameters<typeof auditOf>) => {
    const made = auditOf(...audit);
    return verdictOf(made, made.findings, viewOf(['p', 'q', 'r', 's']));
  };
  const open = factorOf({ upper: 3, exact: false, verdict: 'undecided' });
  const core = violationOf([0, 2], { criterion: 'core', lower: 5 });

  it('leads with a violation of FJR, and rounds its gain down', () => {
    const { headline, detail, actions } = say('violated', [
      core,
      violationOf([0, 1, 2], { lower: 1.449 }),
    ]);
    assert.equal(headline, 'Unfair to 3 points');
    assert.match(detail, /clusters a and b.*at least 1\.44× better off/);
    assert.deepEqual(actions, ['repair', 'runGreedyCapture']);
  });

  it('calls a clustering fair by FJR only when that is proven', () => {
    assert.match(say('violated', [factorOf(), core]).headline, /^Fair by FJR/);
    assert.doesNotMatch(say('violated', [open, core]).headline, /Fair/);
  });

  it('tells passed, searching and undecided apart', () => {
    assert.equal(say('passed', [factorOf()]).tone, 'passed');
    assert.equal(say('undecided', [factorOf(), open], false).tone, 'searching');
    const { tone, actions } = say('undecided', [factorOf(), open]);
    assert.deepEqual([tone, actions], ['undecided', ['searchLonger']]);
  });

  it('words a factor as all that is proven of it', () => {
    const text = (lower, upper) =>
      factorText(factorOf({ lower, upper, exact: lower === upper }), 1);
    assert.deepEqual(
      [text(1.0004, 1.0004), text(1.209, 1.511), text(2, Infinity), text(Infinity, Infinity)],
      ['1.0004×', '1.20–1.52×', '≥ 2.00×', '∞'],
    );
  });
});
