#!/usr/bin/env node
import { EXIT_CODES } from './exitCodes';
import { runProgram } from './program';
import { printableLines } from '../report/wording/printable';

/** Node's own exit code for a crash is 1, which here would claim a violation. */
function crash(error: unknown): never {
  const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
  process.stderr.write(
    `fairclust failed, through no fault of the input.\n${printableLines(detail)}\n`,
  );
  process.exit(EXIT_CODES.failed);
}

process.on('uncaughtException', crash);
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` has seen enough, and the verdict still stands.
    if (error.code !== 'EPIPE') crash(error);
  });
}

// Stands unless a command finishes. Unlike process.exit, it also lets a pipe drain.
process.exitCode = EXIT_CODES.failed;
runProgram(process.argv.slice(2)).then((code) => (process.exitCode = code), crash);
