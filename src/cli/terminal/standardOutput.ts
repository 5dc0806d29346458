import { fstatSync, writeFileSync } from 'node:fs';
import { causeText } from '../../runtime/disk/nodeFiles';

const STDOUT = 1;

export class OutputError extends Error {
  override readonly name = 'OutputError';

  constructor(cause: unknown) {
    super(`Cannot write to standard output: ${causeText(cause)}. What is there is incomplete.`);
  }
}

/** Writes all of `text`, or throws. A pipe or a terminal reports a failure later, on its stream. */
export function writeOutput(text: string): void {
  if (!fstatSync(STDOUT).isFile()) {
    process.stdout.write(text);
    return;
  }
  try {
    // Node's stream takes a short write to a file, as on a full disk, for a whole one.
    writeFileSync(STDOUT, text);
  } catch (error) {
    throw new OutputError(error);
  }
}
