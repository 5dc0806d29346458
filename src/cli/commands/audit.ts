import { Option, type Command } from 'commander';
import { CRITERIA, type Criterion } from '../../core/factor';
import { METHODS, type Method } from '../../report/audit/model';
import { htmlReport } from '../../runtime/htmlReport';
import { UsageError } from '../codes';
import { worstOutcome } from '../exitCodes';
import { findTargets } from '../files/findTargets';
import { snapshotOf, type FileReport } from '../report/fileReport';
import { jsonReport } from '../report/jsonReport';
import { sarifReport } from '../report/sarifReport';
import { fileText, totalsText } from '../report/textReport';
import type { Runtime } from '../runtime';
import { styleOf } from '../terminal/style';
import { auditTargets, type Inquiry } from './auditTargets';
import { budgetOption } from './options';
import { addReadingOptions, overridesOf, type ReadingFlags } from './readingOptions';

const FORMATS = ['text', 'json', 'sarif', 'html'] as const;

interface Flags extends ReadingFlags {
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
  fairclust audit results --require fjr --alpha 1.1 --format sarif
  fairclust audit people.csv --labels cluster --format html > report.html`;

export function auditCommand(program: Command, runtime: Runtime): void {
  const command = program
    .command('audit')
    .summary('check clusterings for groups that are treated unfairly')
    .description(DESCRIPTION)
    .argument('<paths...>', 'clustering files, globs, or folders to search for *.clustering.json');
  addReadingOptions(command)
    .addOption(new Option('--criterion <name>', 'check only this one').choices(CRITERIA))
    .addOption(
      new Option(
        '--require <criterion>',
        "with fjr, the core is reported but does not count; by default the file's, else core",
      ).choices(CRITERIA),
    )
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
  else if (flags.format === 'html') runtime.print(await htmlReport(reports.map(snapshotOf)));
  else if (reports.length > 1) runtime.print(`\n${totalsText(reports, style)}`);
  runtime.outcome = worstOutcome(reports.map(({ verdict }) => verdict));
}

function inquiryOf(flags: Flags): Inquiry {
  const { criterion, method, budget, labels } = flags;
  if (method === 'paper' && criterion === 'core') {
    throw new UsageError('--method paper estimates only FJR, so it cannot check the core.');
  }
  const checked = method === 'paper' ? 'fjr' : criterion;
  if (checked && flags.require && flags.require !== checked) {
    const flag = method === 'paper' ? '--method paper' : `--criterion ${checked}`;
    throw new UsageError(`${flag} does not check what --require ${flags.require} asks for.`);
  }
  const overrides = overridesOf(flags);
  return {
    overrides,
    criterion,
    method,
    budgetSeconds: budget,
    labelColumn: labels,
    isDrawn: flags.format === 'html',
  };
}
