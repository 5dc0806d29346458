/** The size from which a group is entitled to a cluster: ⌈delta · size / k⌉. */
export function entitlementThreshold(size: number, k: number, delta = 1): number {
  if (!Number.isInteger(k) || k < 1) {
    throw new RangeError(`k must be a whole number of 1 or more, but is ${k}.`);
  }
  if (!Number.isFinite(delta) || delta < 1) {
    throw new RangeError(`delta must be a finite number of 1 or more, but is ${delta}.`);
  }
  // Whole-number arithmetic on delta's decimal digits: in floating point 1.1 · 100 / 10 exceeds 11.
  const [mantissa, exponent] = delta.toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const numerator = BigInt(digits) * 10n ** BigInt(exponent) * BigInt(size);
  const denominator = 10n ** BigInt(digits.length - 1) * BigInt(k);
  return Number((numerator + denominator - 1n) / denominator);
}
