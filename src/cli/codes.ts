/** The problem codes that only the command line gives. */
export const CLI_CODES = {
  usage: 'The command line has an unknown or unsuitable argument.',
  'no-clustering-found': 'A folder or glob holds no clustering file.',
} as const;

/** A mistake in the arguments that only shows once the command runs. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}
