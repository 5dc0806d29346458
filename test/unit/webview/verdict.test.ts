import assert from 'node:assert/strict';
import { verdictOf } from '../../../webview/verdict';
import { auditOf, factorOf, violationOf } from './fixtures';

describe('the banner’s actions', () => {
  const actionsFor = (factors, require?) =>
    verdictOf({ ...auditOf('violated', factors).findings, require }, true).actions;
  const open = factorOf({ upper: 3, exact: false, verdict: 'undecided' });
  const core = violationOf([0, 2], { criterion: 'core', lower: 5, upper: 5 });

  it('offers a repair for whatever is required and violated', () => {
    assert.deepEqual(actionsFor([core, violationOf([0, 1])]), ['repair', 'runGreedyCapture']);
    assert.deepEqual(actionsFor([factorOf(), core], 'core'), ['repair', 'tolerate']);
  });

  it('offers to require only FJR once that is met, and not again', () => {
    assert.deepEqual(actionsFor([factorOf(), core]), ['requireFjr', 'tolerate']);
    assert.deepEqual(actionsFor([factorOf(), core], 'fjr'), []);
  });

  it('offers only a longer search while FJR is undecided', () => {
    assert.deepEqual(actionsFor([open, core]), ['searchLonger']);
  });
});
