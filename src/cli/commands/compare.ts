import { InvalidArgumentError, Option, type Command } from 'commander';
import type { SpaceKeys } from '../../core/space/dataFrame';
import { DEFAULT_BUDGET_SECONDS } from '../../jobs/job';
import { comparisonCsv, comparisonJson } from '../../report/compare/comparisonFiles';
import { omissionText, timeLeftText } from '../../report/compare/comparisonText';
import { K_RANGE_FORMS, parseKRange } from '../../report/compare/kRange';
import type { CompareRequest, ComparisonReport } from '../../report/compare/model';
import { runComparison } from '../../runtime/runComparison';
import { counted } from '../../report/wording/phrases';
import { printableLines } from '../../report/wording/printable';
import { JobCancelledError } from '../../runtime/workerPool';
import { UsageError } from '../codes';
import { uriOfArgument } from '../files/paths';
import { comparisonReport } from '../report/comparisonReport';
import { CORES, type Runtime } from '../runtime';
import { styleOf } from '../terminal/style';
import { askAboutDoubts, untold } from './askAboutDoubts';
import { numberParser, parseCount, seedOption } from './options';
import { addSpaceOptions, spaceOf } from './spaceOptions';

const WRITERS = {
  text: (report: ComparisonReport) => comparisonReport(report, styleOf(process.stdout)),
  json: comparisonJson,
  csv: (report: ComparisonReport) => printableLines(comparisonCsv(report, '\n')),
};

/** Past this many points, exact factors take long enough for a word of advice. */
const MANY_POINTS = 500;

interface Flags extends Pick<CompareRequest, 'samples' | 'weights' | 'runs' | 'seed'>, SpaceKeys {
  readonly k?: number[];
  readonly sample?: number;
  readonly budget?: number;
  readonly format: keyof typeof WRITERS;
}

const DESCRIPTION =
  'Run GreedyCapture, k-means++, k-medoids and repaired k-means over a range of k, and report ' +
  "the four fairness factors and three costs of each. The instance's own clusterings are included.";

const EPILOGUE = `
Ctrl-C prints the part that is done, and exits with 130.

Examples:
  fairclust compare iris.instance.json --k 2..8
  fairclust compare people.csv --k 5..25:5 --sample 100 --weights weight --format csv`;

export function compareCommand(program: Command, runtime: Runtime): void {
  const parseSeconds = numberParser('a number of seconds above 0', (value) => value > 0);
  addSpaceOptions(program.command('compare'))
    .summary('compare the fairness and cost of clustering algorithms on your data')
    .description(DESCRIPTION)
    .argument('<instance>', 'an instance file, or a data file such as a CSV')
    .argument('[clusterings...]', 'clusterings to include, besides those beside the instance')
    .option('--k <range>', "5..25, 5..25:5 or 3,5,8 (default: 2..10 and the files' k)", parseKs)
    .option('--sample <n>', 'compare on samples of this many points', parseCount)
    .option('--samples <n>', 'how many samples to draw (default: 10)', parseCount)
    .option('--weights <column>', 'draw points in proportion to this column, which is no feature')
    .option(
      '--runs <n>',
      'runs of k-means++ and k-medoids on each sample (default: 10)',
      parseCount,
    )
    .addOption(seedOption('for the samples and the runs'))
    .option('--budget <seconds>', 'the time for each audit and repair (default: 5)', parseSeconds)
    .addOption(
      new Option('--format <format>', 'the report').choices(Object.keys(WRITERS)).default('text'),
    )
    .addHelpText('after', EPILOGUE)
    .action((instance: string, clusterings: string[], flags: Flags) =>
      compare(requestOf(instance, clusterings, flags), flags.format, runtime),
    );
}

function parseKs(text: string): number[] {
  const ks = parseKRange(text);
  if (!ks) throw new InvalidArgumentError(`Expected ${K_RANGE_FORMS}.`);
  return ks;
}

function requestOf(instance: string, clusterings: string[], flags: Flags): CompareRequest {
  const { k: ks, sample: sampleSize, budget: budgetSeconds, samples, weights, runs, seed } = flags;
  const idle = (['samples', 'weights'] as const).find((flag) => flags[flag] !== undefined);
  if (idle && sampleSize === undefined) {
    throw new UsageError(`--${idle} only affects sampling. Give the size of a sample: --sample N.`);
  }
  return {
    uri: uriOfArgument(instance),
    space: spaceOf(flags),
    clusterings: clusterings.map(uriOfArgument),
    ...{ ks, sampleSize, samples, weights, runs, seed, budgetSeconds },
  };
}

async function compare(request: CompareRequest, format: Flags['format'], runtime: Runtime) {
  runtime.progress.show('Reading');
  const plan = await runtime.run('planComparison', request);
  const { tasks, omissions, sampleSize } = plan.experiment;
  const doubts = await runtime.run('doubts', {
    uri: request.uri,
    clusterings: plan.clusterings,
    budgetSeconds: DEFAULT_BUDGET_SECONDS,
    overrides: { space: request.space },
  });
  runtime.sayProblems(untold(plan.notes, doubts));
  await askAboutDoubts(doubts, 'Compare on', runtime);
  for (const omission of omissions) runtime.say(omissionText(omission));
  if (sampleSize > MANY_POINTS) {
    runtime.say(
      `With ${counted(sampleSize, 'point')} this takes a while, and factors may stay unproven. --sample 100 is quicker.`,
    );
  }
  const shareText = (done: number) =>
    `${Math.round(done * tasks.length)} of ${counted(tasks.length, 'round')} done`;
  const report = await runComparison(runtime, plan, {
    lanes: CORES,
    priority: 'foreground',
    signal: runtime.signal,
    onProgress: ({ done }, secondsLeft) => {
      const left = secondsLeft === undefined ? '' : `, ${timeLeftText(secondsLeft)}`;
      runtime.progress.show(`Comparing: ${shareText(done)}${left}`);
    },
  });
  if (report.done === 0) throw new JobCancelledError();
  runtime.print(WRITERS[format](report));
  if (report.done < 1) runtime.say(`Interrupted with ${shareText(report.done)}.`);
  runtime.outcome = report.done < 1 ? 'interrupted' : 'passed';
}
