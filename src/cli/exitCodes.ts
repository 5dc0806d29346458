export const EXIT_CODES = {
  passed: 0,
  violated: 1,
  invalid: 2,
  undecided: 3,
  failed: 4,
  /** As shells report Ctrl-C. Not for work that still has a verdict to give. */
  interrupted: 130,
} as const;

export type Outcome = keyof typeof EXIT_CODES;

const WORST_FIRST = ['failed', 'invalid', 'violated', 'undecided'] as const;

export function worstOutcome(outcomes: readonly Outcome[]): Outcome {
  return WORST_FIRST.find((outcome) => outcomes.includes(outcome)) ?? 'passed';
}
