#!/usr/bin/env node
import { printable, printableLines } from '../report/wording/printable';
import { lacksAddressSpace, rerunWithSmallMemories } from './addressSpace';
import { EXIT_CODES } from './exitCodes';
import { runProgram } from './program';
import { OutputError } from './terminal/standardOutput';

/** Node's own exit code for a crash is 1, which here would claim a violation. */
function crash(error: unknown): never {
  if (error instanceof OutputError) {
    // The same exit code as when `--out` cannot be written.
    process.stderr.write(`error: ${printable(error.message)}\n`);
    process.exit(EXIT_CODES.invalid);
  }
  const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
  process.stderr.write(
    `fairclust failed, through no fault of the input.\n${printableLines(detail)}\n`,
  );
  process.exit(EXIT_CODES.failed);
}

process.on('uncaughtException', crash);
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has seen enough, and the verdict still stands.
  if (error.code !== 'EPIPE') crash(new OutputError(error));
});
// Remarks that cannot be shown take nothing from the result.
process.stderr.on('error', () => undefined);

// Stands unless a command finishes. Unlike process.exit, it also lets a pipe drain.
process.exitCode = EXIT_CODES.failed;
const running = lacksAddressSpace() ? rerunWithSmallMemories() : runProgram(process.argv.slice(2));
running.then((code) => (process.exitCode = code), crash);
