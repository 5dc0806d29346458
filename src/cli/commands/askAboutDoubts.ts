import { createInterface } from 'node:readline/promises';
import type { Problem } from '../../formats/problem';
import { JobCancelledError } from '../../runtime/workerPool';
import type { Runtime } from '../runtime';

/** Tells of doubts before long work builds on them. Only a person at a terminal is asked; a script goes on. */
export async function askAboutDoubts(
  doubts: readonly Problem[],
  action: string,
  runtime: Runtime,
): Promise<void> {
  runtime.sayProblems(doubts);
  if (doubts.length === 0 || !process.stdin.isTTY || !process.stderr.isTTY || process.env.CI)
    return;
  // The terminal keeps its own line editing, so that Ctrl-C stays a signal.
  const terminal = createInterface({
    input: process.stdin,
    output: process.stderr,
    terminal: false,
  });
  const closed = new Promise<string>((resolve) => terminal.once('close', () => resolve('')));
  const asked = terminal.question(`${action} the data as read? [y/N] `, { signal: runtime.signal });
  const answer = await Promise.race([asked.catch(() => ''), closed]);
  terminal.close();
  if (!/^y/i.test(answer.trim())) throw new JobCancelledError();
}

/** The notes that `askAboutDoubts` has not told of. */
export function untold(notes: readonly Problem[], doubts: readonly Problem[]): Problem[] {
  return notes.filter(({ message }) => !doubts.some((doubt) => doubt.message === message));
}
