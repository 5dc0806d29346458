import type { Objectives } from '../../core/objectives';
import { isDoubt, keysOf } from '../../formats/problem';
import { leadingFactor, verdictUnder } from '../../report/audit/verdict';
import { verdictText } from '../../report/audit/verdictText';
import { PROFILE_CAVEAT, profileText } from '../../report/wording/profileText';
import type { AuditSummary, FairnessProblem } from '../../report/audit/model';
import { costText } from '../../report/wording/costText';
import { CRITERION_NAMES, intervalText } from '../../report/wording/factorText';
import { counted, listed, numberText } from '../../report/wording/phrases';
import { printable } from '../../report/wording/printable';
import { MOST_COLUMNS, readingText } from '../../report/wording/readingText';
import { wrapped, type Colour, type Style } from '../terminal/style';
import { pathIn, type FileReport } from './fileReport';
import { problemLines } from './problemLines';

export const VERDICTS: Readonly<Record<FileReport['verdict'], readonly [Colour, string]>> = {
  passed: ['green', 'passed'],
  violated: ['yellow', 'violated'],
  undecided: ['cyan', 'undecided'],
  invalid: ['red', 'bad input'],
  failed: ['red', 'failed'],
};

const MOST_ROW_RANGES = 12;
const HEADING_WIDTH = 10;

export function fileText(report: FileReport, style: Style): string {
  const { path, verdict, summary, problems } = report;
  const linesOf = (problem: FairnessProblem) => [
    ...problemLines(problem, pathIn(report, problem.location.uri), style),
    ...fixLines(problem, report, style),
    ...rowLines(problem, summary, style),
  ];
  const doubts = summary ? problems.filter(isDoubt) : [];
  const blocks = [
    ...doubts.map(linesOf),
    ...(summary
      ? [
          verdictLines(summary, doubts.length > 0, style),
          factLines(summary, style),
          factorLines(summary, style),
        ]
      : []),
    ...problems.filter((problem) => !doubts.includes(problem)).map(linesOf),
  ];
  const caveat =
    doubts.length > 0 ? style.paint('yellow', ' as read, but the data may be misread') : '';
  const title = `${style.paint('bold', printable(path))}: ${style.paint(...VERDICTS[verdict])}${caveat}`;
  const body = blocks.map((lines) => lines.map((line) => `  ${line}\n`).join(''));
  return `${title}\n${body.join('\n')}`;
}

export function totalsText(reports: readonly FileReport[], style: Style): string {
  const tallies = Object.entries(VERDICTS).flatMap(([verdict, [colour, name]]) => {
    const count = reports.filter((report) => report.verdict === verdict).length;
    return count > 0 ? [style.paint(colour, `${numberText(count)} ${name}`)] : [];
  });
  return `${counted(reports.length, 'file')}: ${tallies.join(', ')}\n`;
}

function verdictLines(summary: AuditSummary, isDoubted: boolean, style: Style): string[] {
  const { headline, detail, proof, core } = verdictText(summary, false);
  const leading = leadingFactor(summary.audits);
  const profile = leading?.verdict === 'violated' ? leading.coalition?.profile : undefined;
  const who =
    profile &&
    `Who that group is: ${profileText(profile)}${profile.traits.length > 0 ? ` ${PROFILE_CAVEAT}` : ''}`;
  const failsOnCore =
    core && summary.require !== 'fjr' && verdictUnder(summary.audits, 'fjr') === 'passed';
  const advice = failsOnCore ? 'With --require fjr this file passes.' : undefined;
  const lines = (text = '') => (text ? wrapped(printable(text), style.width - 2) : []);
  return [
    ...lines(`${isDoubted ? 'As read: ' : ''}${headline}`).map((line) => style.paint('bold', line)),
    ...[detail, proof, core?.text, advice, who].flatMap(lines),
  ];
}

function fixLines({ fix }: FairnessProblem, report: FileReport, style: Style): string[] {
  if (!fix?.target) return [];
  const { uri, within } = fix.target;
  const place = `${within === undefined ? '' : `"${within}" of `}${pathIn(report, uri)}`;
  // Not wrapped, so that it can be pasted.
  return [
    `  ${style.paint('bold', 'Fix:')} ${printable(`set ${JSON.stringify(keysOf(fix))} in ${place}`)}`,
  ];
}

function factLines(summary: AuditSummary, style: Style): string[] {
  const { n, k, threshold, reading, joinedBy, objectives } = summary;
  const facts = {
    Points: `${numberText(n)}, k = ${k}: a group of ${numberText(threshold)} can claim a cluster`,
    Distance: readingText(reading),
    Unused: reading.ignoredColumns?.length && listed(reading.ignoredColumns, MOST_COLUMNS),
    Labels: `joined by ${joinedBy}`,
    Cost: reading.source !== 'losses' && costsText(objectives),
  };
  return Object.entries(facts).flatMap(([heading, text]) =>
    (text ? wrapped(printable(text), style.width - HEADING_WIDTH - 2) : []).map(
      (line, at) => style.paint('dim', (at === 0 ? heading : '').padEnd(HEADING_WIDTH)) + line,
    ),
  );
}

function costsText(objectives: Objectives | undefined): string {
  if (!objectives) return 'not computed in time';
  const { withinCluster, kMeans, kMedoids } = objectives;
  return `within-cluster ${costText(withinCluster)}, k-means ${costText(kMeans)}, k-medoids ${costText(kMedoids)}`;
}

function factorLines({ audits, alpha, require }: AuditSummary, style: Style): string[] {
  const factors = audits.map((factor) => intervalText(factor, alpha));
  const width = Math.max('Factor'.length, ...factors.map((text) => text.length)) + 2;
  const row = (criterion: string, loss: string, factor: string, verdict: string) =>
    criterion.padEnd(HEADING_WIDTH) + loss.padEnd(11) + factor.padEnd(width) + verdict;
  return [
    style.paint('dim', row('Criterion', 'Loss', 'Factor', `At alpha ${alpha}`)),
    ...audits.map(({ criterion, loss, verdict }, at) =>
      row(
        CRITERION_NAMES[criterion],
        loss,
        factors[at],
        criterion === 'core' && require === 'fjr'
          ? style.paint('dim', `${verdict}, not required`)
          : style.paint(...VERDICTS[verdict]),
      ),
    ),
  ];
}

/** The editor links to a coalition's members; a terminal gets their rows. */
function rowLines(problem: FairnessProblem, summary: AuditSummary | undefined, style: Style) {
  const factor = summary?.audits.find(
    ({ criterion, loss }) =>
      criterion === problem.factor?.criterion && loss === problem.factor.loss,
  );
  if (factor?.verdict !== 'violated' || !factor.coalition) return [];
  const text = `Rows, from 0: ${rowsText(factor.coalition.rows)}`;
  return wrapped(text, style.width - 4).map((line) => `  ${style.paint('dim', line)}`);
}

/** "0-4, 7, 9-12" */
function rowsText(rows: readonly number[]): string {
  const firsts = rows.filter((row, at) => rows[at - 1] !== row - 1).slice(0, MOST_ROW_RANGES);
  const lasts = rows.filter((row, at) => rows[at + 1] !== row + 1);
  const ranges = firsts.map((first, at) => (first === lasts[at] ? first : `${first}-${lasts[at]}`));
  const rest = rows.length - 1 - rows.indexOf(lasts[firsts.length - 1]);
  const more = rest > 0 ? ` and ${numberText(rest)} more (--format json has them all)` : '';
  return ranges.join(', ') + more;
}
