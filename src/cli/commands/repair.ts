import type { Command } from 'commander';
import { InputError } from '../../formats/problem';
import type { RepairReport } from '../../report/repair/model';
import { repairText } from '../../report/repair/repairText';
import { labelledTable } from '../files/labelledTable';
import { destinationUri, saveOutput } from '../files/output';
import { uriOfArgument } from '../files/paths';
import { repairReport } from '../report/repairReport';
import type { Runtime } from '../runtime';
import { styleOf } from '../terminal/style';
import { askAboutDoubts, untold } from './askAboutDoubts';
import { addReadingOptions, overridesOf, type ReadingFlags } from './readingOptions';
import { asksForTable, budgetOption, outOption, seedOption } from './options';

interface Flags extends ReadingFlags {
  readonly seed: number;
  readonly budget: number;
  readonly out?: string;
}

const DESCRIPTION =
  'Move as few points as it can, at as little added cost, until the FJR factor is proven within ' +
  'alpha. Prints a clustering file with your label values; noise is left alone.';

const EPILOGUE = `
Exit codes (with 0, 1 and 3 the best clustering found is written):
  0  FJR is proven within alpha    2  bad input or usage    4  internal failure
  1  a violation remains           3  undecided within the budget

Examples:
  fairclust repair kmeans.clustering.json --out fair.clustering.json
  fairclust repair people.csv --labels cluster --loss maximum --alpha 1.1`;

export function repairCommand(program: Command, runtime: Runtime): void {
  const command = program
    .command('repair')
    .summary('make a clustering fair, changing it as little as possible')
    .description(DESCRIPTION)
    .argument('<clustering>', 'a clustering file');
  addReadingOptions(command)
    .addOption(seedOption('for the search'))
    .addOption(budgetOption('the time allowed'))
    .addOption(outOption())
    .addHelpText('after', EPILOGUE)
    .action((path: string, flags: Flags) => repair(path, flags, runtime));
}

async function repair(path: string, flags: Flags, runtime: Runtime): Promise<void> {
  const { labels: column, seed, budget, out } = flags;
  const table = column === undefined ? undefined : labelledTable(uriOfArgument(path), column);
  const relocated = (problems: RepairReport['notes']) => table?.relocate(problems) ?? problems;
  const source = { uri: table?.uri ?? uriOfArgument(path), overrides: overridesOf(flags) };
  const access = table && { files: table.files };
  const outputUri = await destinationUri(out);

  runtime.progress.show(`Reading ${path}`);
  const asked = { ...source, budgetSeconds: budget };
  const doubts = await runtime.run('doubts', asked, access);
  await askAboutDoubts(relocated(doubts), 'Repair', runtime);
  runtime.progress.show(`Auditing ${path}`);
  const onProgress = (best: RepairReport) => runtime.progress.show(progressText(best));
  const report = await runtime
    .run('repair', { ...source, seed, budgetSeconds: budget }, { ...access, onProgress })
    .catch((error: unknown) => {
      throw error instanceof InputError ? new InputError(relocated(error.problems)) : error;
    });
  // No signal, since after Ctrl-C the best clustering so far is still wanted.
  const { text, dependencies } = await runtime.run(
    'writeRepair',
    {
      ...source,
      labels: report.labels,
      fingerprint: report.fingerprint,
      outputUri,
      asTable: asksForTable(out),
    },
    { ...access, signal: undefined },
  );
  runtime.sayProblems(relocated(untold(report.notes, doubts)));
  if (out === undefined) runtime.print(text);
  else await saveOutput(out, text, dependencies);
  runtime.sayLines(repairReport(report, styleOf(process.stderr)));
  if (out !== undefined) runtime.say(`Wrote ${out}.`);
  runtime.outcome = report.after.verdict;
}

function progressText(best: RepairReport): string {
  return best.moved.length > 0 ? `Best so far: ${repairText(best).headline}` : 'Repairing';
}
