import assert from 'node:assert/strict';
import { coalitionGain, presentLosses } from './definitions';

export function assertAtMost(a, b, label = '') {
  assert.ok(a <= b * (1 + 2e-9), `${label} ${a} is above ${b}`);
}

export function assertClose(a, b, label = '') {
  assertAtMost(a, b, label);
  assertAtMost(b, a, label);
}

/** The coalition is there exactly when the factor is above 1, is entitled, and gains `lower`. */
export function assertWitnessed(factor, distances, labels, threshold) {
  const { criterion, loss, lower, coalition } = factor;
  assert.equal(coalition !== undefined, lower > 1);
  if (!coalition) return;
  assert.ok(new Set(coalition).size === coalition.length && coalition.length >= threshold);
  const present = presentLosses(distances, labels, loss);
  assertClose(coalitionGain(distances, present, coalition, criterion, loss), lower, 'the witness:');
}

/** A deadline that ends at its `polls`-th look, so that a test can stop work without a clock. */
export function deadlineAfterPolls(polls) {
  return { secondsLeft: () => (--polls > 0 ? 1 : 0) };
}
