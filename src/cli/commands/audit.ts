import { Option, type Command } from 'commander';
import { CRITERIA, DISTANCE_LOSSES, type Criterion } from '../../core/factor';
import { METHODS, type AuditOptions, type Method } from '../../jobs/report';
import { UsageError } from '../codes';
import { worstOutcome } from '../exitCodes';
import { findTargets } from '../files/findTargets';
import { uriOfArgument } from '../files/paths';
import type { FileReport } from '../report/fileReport';
import { jsonReport } from '../report/jsonReport';
import { sarifReport } from '../report/sarifReport';
import { fileText, totalsText } from '../report/textReport';
import type { Runtime } from '../runtime';
import { styleOf } from '../terminal/style';
import { auditTargets, type Inquiry } from './auditTargets';
import { budgetOption, kOption, parseFactor } from './options';

const FORMATS = ['text', 'json', 'sarif'] as const;

interface Flags extends AuditOptions {
  readonly instance?: string;
  readonly labels?: string;
  readonly k?: number;
  readonly criterion?: Criterion;
  readonly budget: number;
  readonly method: Method;
  readonly format: (typeof FORMATS)[number];
}

const DESCRIPTION =
  'Look for a group that is large enough for a cluster of its own (n / k points) and would be ' +
  'better off in one. The factor says how many times better off; 1 is fair.';

const EPILOGUE = `
Criteria:
  fjr   The whole group would do better than the best off of them does now.
        A clustering without such a group always exists.
  core  Each member would do better than it does now. Stricter, and sometimes
        impossible to meet.

Exit codes:
  0  proven within alpha     2  bad input or usage           4  internal failure
  1  a violation was found   3  undecided within the budget

Examples:
  fairclust audit kmeans.clustering.json
  fairclust audit results --criterion fjr --alpha 1.1 --format sarif
  fairclust audit people.csv --labels cluster`;

export function auditCommand(program: Command, runtime: Runtime): void {
  program
    .command('audit')
    .summary('check clusterings for groups that are treated unfairly')
    .description(DESCRIPTION)
    .argument('<paths...>', 'clustering files, globs, or folders to search for *.clustering.json')
    .option('--instance <file>', 'the instance or data file, in place of the one each file names')
    .addOption(
      new Option(
        '--labels <column>',
        'the paths are tables, such as CSV files, with the labels in this column',
      ).conflicts('instance'),
    )
    .addOption(kOption())
    .addOption(
      new Option(
        '--loss <loss>',
        "judge a point by its average or its largest distance to its cluster-mates; by default the file's choice, else both",
      ).choices([...DISTANCE_LOSSES, 'both']),
    )
    .addOption(new Option('--criterion <name>', 'check only this one').choices(CRITERIA))
    .option('--alpha <factor>', "the factor tolerated; by default the file's, else 1", parseFactor)
    .option('--delta <multiple>', 'count only groups of delta × n / k or more', parseFactor)
    .addOption(budgetOption('the time allowed for each file'))
    .addOption(
      new Option('--method <name>', "an exact search, or the paper's quick estimate of FJR")
        .choices(METHODS)
        .default('search'),
    )
    .addOption(new Option('--format <format>', 'the report').choices(FORMATS).default('text'))
    .addHelpText('after', EPILOGUE)
    .action((paths: string[], flags: Flags) => audit(paths, flags, runtime));
}

async function audit(paths: readonly string[], flags: Flags, runtime: Runtime): Promise<void> {
  const inquiry = inquiryOf(flags);
  const style = styleOf(process.stdout);
  const reports: FileReport[] = [];
  for (const pending of auditTargets(await findTargets(paths), inquiry, runtime)) {
    const report = await pending;
    if (flags.format === 'text') {
      runtime.print(`${reports.length > 0 ? '\n' : ''}${fileText(report, style)}`);
    }
    reports.push(report);
  }
  if (flags.format === 'json') runtime.print(jsonReport(reports));
  else if (flags.format === 'sarif') runtime.print(sarifReport(reports));
  else if (reports.length > 1) runtime.print(`\n${totalsText(reports, style)}`);
  runtime.outcome = worstOutcome(reports.map(({ verdict }) => verdict));
}

function inquiryOf(flags: Flags): Inquiry {
  const { k, loss, alpha, delta, criterion, method, budget, labels } = flags;
  if (method === 'paper' && criterion === 'core') {
    throw new UsageError('--method paper estimates only FJR, so it cannot check the core.');
  }
  const instance = flags.instance === undefined ? undefined : uriOfArgument(flags.instance);
  const overrides = { k, loss, alpha, delta, instance };
  return { overrides, criterion, method, budgetSeconds: budget, labelColumn: labels };
}
