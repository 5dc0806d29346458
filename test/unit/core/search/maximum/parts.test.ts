import fc from 'fast-check';
import assert from 'node:assert/strict';
import { Dispatcher } from '../../../../../src/core/crew';
import { deviationAt } from '../../../../../src/core/search/deviation';
import { Parts } from '../../../../../src/core/search/maximum/parts';
import { finish } from '../../../../../src/core/task';
import { clusterings, curvedPoints, forAll } from '../../../../oracles/arbitraries';
import { bruteForceFactor } from '../../../../oracles/definitions';
import { candidatesOf } from '../support';

const LIMITS = { leastPart: 1, leastQuota: 0.5, greatestPart: Infinity };

describe('Parts', () => {
  it('denies a deviation exactly when brute force finds none, often on small parts alone', () => {
    let provenOnParts = 0;
    const cases = fc.tuple(
      fc.oneof(clusterings(12), clusterings(12, curvedPoints)),
      fc.constantFrom(1, 1.2, 2, 4),
    );
    forAll(cases, 400, ([clustering, factor]) => {
      const { space, distances, labels } = clustering;
      const candidates = candidatesOf(clustering, 'maximum');
      // The search never lists those who have nothing to gain.
      if (candidates.present.includes(0)) return;
      const parts = new Parts(new Dispatcher(space), deviationAt(factor, candidates), LIMITS);
      const { outcome } = finish(parts.answer(Infinity));
      const truth = bruteForceFactor(distances, labels, candidates.threshold, 'core', 'maximum');
      assert.equal(outcome, truth > factor * (1 + 1e-9) ? 'found' : 'none');
      if (outcome === 'none' && parts.modulus > 1) provenOnParts++;
    });
    assert.ok(provenOnParts > 20, `${provenOnParts} proofs on parts`);
  });
});
