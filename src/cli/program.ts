import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { InputError } from '../formats/problem';
import { JobCancelledError } from '../runtime/workerPool';
import { UsageError } from './codes';
import { auditCommand } from './commands/audit';
import { clusterCommand } from './commands/cluster';
import { compareCommand } from './commands/compare';
import { repairCommand } from './commands/repair';
import { EXIT_CODES, type Outcome } from './exitCodes';
import { inputErrorReport, usageReport } from './report/usageReport';
import { Runtime } from './runtime';
import { printableLines } from '../report/wording/printable';

/** Each adds one subcommand, whose action sets `runtime.outcome`. */
const COMMANDS: readonly ((program: Command, runtime: Runtime) => void)[] = [
  auditCommand,
  clusterCommand,
  repairCommand,
  compareCommand,
];

const EXAMPLES = `
Examples:
  fairclust audit kmeans.clustering.json
  fairclust audit data.csv --labels cluster
  fairclust cluster data.csv --k 5 --out fair.clustering.json
  fairclust repair kmeans.clustering.json --out fair.clustering.json
  fairclust compare data.csv --k 2..10

Run "fairclust help COMMAND" for a command's options.`;

/** Resolves with the exit code. */
export async function runProgram(args: readonly string[]): Promise<number> {
  const runtime = new Runtime();
  const program = new Command('fairclust')
    .description('Find the groups that a clustering treats unfairly, and make fairer clusterings.')
    .version(version)
    .addHelpText('after', EXAMPLES)
    .showHelpAfterError('Add --help for the options.')
    .configureOutput({
      writeOut: (text) => runtime.print(text),
      outputError: (text, write) => write(printableLines(text)),
    })
    .exitOverride();
  for (const addCommand of COMMANDS) addCommand(program, runtime);
  try {
    await program.parseAsync(args, { from: 'user' });
    return EXIT_CODES[runtime.outcome];
  } catch (error) {
    return EXIT_CODES[explain(error, args, runtime)];
  }
}

function explain(error: unknown, args: readonly string[], runtime: Runtime): Outcome {
  if (error instanceof CommanderError && error.exitCode === 0) return 'passed';
  if (error instanceof CommanderError || error instanceof UsageError) {
    // Commander has printed its own.
    if (error instanceof UsageError) runtime.say(`error: ${error.message}`);
    runtime.print(usageReport(args, error.message.replace(/^error: /, '')));
    return 'invalid';
  }
  if (error instanceof InputError) {
    runtime.sayProblems(error.problems);
    runtime.print(inputErrorReport(args, error.problems));
    return 'invalid';
  }
  if (error instanceof JobCancelledError) {
    runtime.say('Interrupted. Nothing was written.');
    return 'interrupted';
  }
  throw error;
}
