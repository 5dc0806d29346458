import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import type { Problem } from '../formats/problem';
import type { JobName, RequestOf, ResultOf } from '../jobs/catalogue';
import { DEFAULT_PLACES, WorkerPool, type Jobs, type RunOptions } from '../runtime/workerPool';
import type { Outcome } from './exitCodes';
import { nodeFiles } from '../runtime/disk/nodeFiles';
import { shownPath } from './files/paths';
import { problemLines } from './report/problemLines';
import { printable } from '../report/wording/printable';
import { ProgressLine } from './terminal/progressLine';
import { writeOutput } from './terminal/standardOutput';
import { styleOf } from './terminal/style';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** npx and shells can deliver one Ctrl-C twice, so only a later one ends the process outright. */
const REPEAT_MS = 1000;

/** How many jobs one command runs at once. Each reads its own copy of the data. */
export const CORES = Math.min(8, availableParallelism());

/** What every command works with: jobs that Ctrl-C cancels, and the two output streams. */
export class Runtime implements Jobs {
  outcome: Outcome = 'failed';
  readonly progress = new ProgressLine(process.stderr);
  private readonly pool = new WorkerPool(path.join(__dirname, 'worker.js'), {
    places: { ...DEFAULT_PLACES, foreground: CORES },
  });
  readonly signal = interruption();

  async run<Name extends JobName>(
    name: Name,
    request: RequestOf<Name>,
    options: Partial<RunOptions<Name>> = {},
  ): Promise<ResultOf<Name>> {
    return this.pool.run(name, request, { files: nodeFiles, signal: this.signal, ...options });
  }

  /** The result, on standard output. */
  print(text: string): void {
    this.progress.clear();
    writeOutput(text);
  }

  /** A line for the person at the terminal, on standard error. */
  say(line: string): void {
    this.sayLines(`${printable(line)}\n`);
  }

  /** The same for text that is already laid out, and safe to print. */
  sayLines(text: string): void {
    this.progress.clear();
    process.stderr.write(text);
  }

  sayProblems(problems: readonly Problem[]): void {
    this.progress.clear();
    const style = styleOf(process.stderr);
    for (const problem of problems) {
      const lines = problemLines(problem, shownPath(problem.location.uri), style);
      process.stderr.write(`${lines.join('\n')}\n`);
    }
  }
}

function interruption(): AbortSignal {
  const controller = new AbortController();
  // Every queued file listens.
  setMaxListeners(Infinity, controller.signal);
  for (const name of STOP_SIGNALS) {
    const stop = () => {
      controller.abort();
      setTimeout(() => process.off(name, stop), REPEAT_MS).unref();
    };
    process.on(name, stop);
  }
  return controller.signal;
}
