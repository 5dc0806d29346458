import { InputError, type Problem } from '../formats/problem';

/** The problem codes that jobs add to the readers' INPUT_CODES. docs/rules.md explains them all. */
export const JOB_CODES = {
  'fjr-violation':
    'A large enough group would all be better off together than the best off of them is now.',
  'core-violation': 'Every member of a large enough group would be better off together.',
  undecided: 'Fairness was neither proven nor refuted.',
  'missing-k': 'An algorithm needs to know how many clusters to make.',
  'unsuitable-algorithm': 'The algorithm cannot work on this kind of instance.',
  'changed-input': 'A file changed while work on it was under way.',
  'internal-error': 'The audit failed, through no fault of the input.',
} as const;

export type JobCode = keyof typeof JOB_CODES;

/** Refuses a file as a whole. */
export function refusal(code: JobCode, uri: string, message: string): InputError {
  return new InputError([{ code, severity: 'error', message, location: startOf(uri) }]);
}

/** Something to know about a file as a whole. */
export function remark(code: string, uri: string, message: string): Problem {
  return { code, severity: 'information', message, location: startOf(uri) };
}

export function startOf(uri: string): Problem['location'] {
  const start = { line: 1, column: 1 };
  return { uri, start, end: start };
}

export function isRefusal(error: unknown, code: JobCode): boolean {
  return error instanceof InputError && error.problems.some((problem) => problem.code === code);
}

/** The job would succeed if it were given a k. */
export function isMissingK(error: unknown): boolean {
  return isRefusal(error, 'missing-k');
}
