import { Option, type Command } from 'commander';
import { CRITERIA } from '../../core/factor';
import { InputError } from '../../formats/problem';
import { withRung, type RepairReport } from '../../report/repair/model';
import { repairJson } from '../../report/repair/repairJson';
import { repairText } from '../../report/repair/repairText';
import { counted } from '../../report/wording/phrases';
import { UsageError } from '../codes';
import { labelledTable } from '../files/labelledTable';
import { destinationUri, saveOutput } from '../files/output';
import { uriOfArgument } from '../files/paths';
import { repairReport } from '../report/repairReport';
import type { Runtime } from '../runtime';
import { styleOf } from '../terminal/style';
import { askAboutDoubts, untold } from './askAboutDoubts';
import { addReadingOptions, overridesOf, type ReadingFlags } from './readingOptions';
import {
  asksForTable,
  budgetOption,
  outOption,
  parseCount,
  parseFactor,
  seedOption,
} from './options';

interface Flags extends ReadingFlags {
  readonly seed: number;
  readonly budget: number;
  readonly maxHarm?: number;
  readonly rung?: number;
  readonly out?: string;
  readonly report?: string;
}

const DESCRIPTION =
  'Search for a clustering close to yours whose factor is proven within alpha. Prints a clustering ' +
  'file with your label values, and who gains and loses by it. The result is proven fairer than ' +
  'the input, or is the input; noise is left alone.';

const EPILOGUE = `
Exit codes (with 0, 1 and 3 the best clustering found is written):
  0  proven within alpha           2  bad input or usage    4  internal failure
  1  a violation remains           3  undecided within the budget

Examples:
  fairclust repair kmeans.clustering.json --out fair.clustering.json
  fairclust repair people.csv --labels cluster --loss maximum --alpha 1.1
  fairclust repair kmeans.clustering.json --max-harm 1.5 --report account.json`;

export function repairCommand(program: Command, runtime: Runtime): void {
  const command = program
    .command('repair')
    .summary('make a clustering fairer with few changes, and say who pays')
    .description(DESCRIPTION)
    .argument('<clustering>', 'a clustering file');
  addReadingOptions(command)
    .addOption(
      new Option(
        '--require <criterion>',
        "what to aim at; by default the file's, else fjr",
      ).choices(CRITERIA),
    )
    .option(
      '--max-harm <ratio>',
      "let no point's average loss grow more than this many times",
      parseFactor,
    )
    .option('--rung <n>', 'write this rung of the ladder, in place of the fairest', parseCount)
    .addOption(seedOption('for the search'))
    .addOption(budgetOption('the time allowed'))
    .addOption(outOption())
    .option('--report <file>', 'write the factors, costs, harm, moves and ladder here, as JSON')
    .addHelpText('after', EPILOGUE)
    .action((path: string, flags: Flags) => repair(path, flags, runtime));
}

async function repair(path: string, flags: Flags, runtime: Runtime): Promise<void> {
  const { labels: column, seed, budget, maxHarm, out } = flags;
  const table = column === undefined ? undefined : labelledTable(uriOfArgument(path), column);
  const relocated = (problems: RepairReport['notes']) => table?.relocate(problems) ?? problems;
  const source = { uri: table?.uri ?? uriOfArgument(path), overrides: overridesOf(flags) };
  const access = table && { files: table.files };
  const outputUri = await destinationUri(out);
  if (flags.report !== undefined && (await destinationUri(flags.report)) === outputUri) {
    throw new UsageError('The report would replace the clustering. Give --report another name.');
  }

  runtime.progress.show(`Reading ${path}`);
  const asked = { ...source, budgetSeconds: budget };
  const doubts = await runtime.run('doubts', asked, access);
  await askAboutDoubts(relocated(doubts), 'Repair', runtime);
  runtime.progress.show(`Auditing ${path}`);
  const onProgress = (best: RepairReport) => runtime.progress.show(progressText(best));
  const result = await runtime
    .run('repair', { ...source, seed, maxHarm, budgetSeconds: budget }, { ...access, onProgress })
    .catch((error: unknown) => {
      throw error instanceof InputError ? new InputError(relocated(error.problems)) : error;
    });
  const report = flags.rung === undefined ? result : chosen(result, flags.rung);
  // No signal, since after Ctrl-C the best clustering so far is still wanted.
  const {
    text,
    dependencies,
    origins: known,
  } = await runtime.run(
    'writeRepair',
    {
      ...source,
      labels: report.labels,
      fingerprint: report.fingerprint,
      require: report.require,
      fileAlpha: report.fileAlpha,
      outputUri,
      asTable: asksForTable(out),
    },
    { ...access, signal: undefined },
  );
  runtime.sayProblems(relocated(untold(report.notes, doubts)));
  if (out === undefined) runtime.print(text);
  else await saveOutput(out, text, dependencies);
  const origins = { idOf: (row: number) => known.ids[row], labels: known.labels };
  if (flags.report !== undefined)
    await saveOutput(flags.report, repairJson(report, origins), dependencies);
  runtime.sayLines(repairReport(report, origins, styleOf(process.stderr)));
  if (out !== undefined) runtime.say(`Wrote ${out}.`);
  runtime.outcome = report.after.verdict;
}

function chosen(report: RepairReport, rung: number): RepairReport {
  const { length } = report.ladder;
  if (rung <= length) return withRung(report, rung - 1);
  throw new UsageError(`There is no rung ${rung}: the search found ${counted(length, 'rung')}.`);
}

function progressText(best: RepairReport): string {
  return best.moved.length > 0 ? `Best so far: ${repairText(best).headline}` : 'Repairing';
}
