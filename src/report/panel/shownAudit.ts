import type { Criterion, Loss } from '../../core/factor';
import { isDoubt } from '../../formats/problem';
import { fileName } from '../../formats/wording';
import type { AuditReport, AuditSummary, FairnessProblem, Finding, Findings } from '../audit/model';

export interface FactorKey {
  readonly criterion: Criterion;
  readonly loss: Loss;
}

export interface ShownFactor extends Finding {
  readonly coalition?: Finding['coalition'] & { readonly rows: Int32Array };
}

/** An audit report, less what the page does not show. */
export interface ShownAudit extends Pick<AuditReport, 'verdict' | 'final'> {
  /** Absent for bad input. */
  readonly findings?: Findings<ShownFactor>;
  readonly problems: readonly ShownProblem[];
}

export interface ShownProblem {
  readonly kind: (typeof KINDS)[number];
  readonly message: string;
  /** The file's name and the line. */
  readonly place: string;
  /** The titles of its fix and its confirmation. */
  readonly remedies: readonly string[];
}

const KINDS = ['error', 'doubt', 'note'] as const;

/** The Problems view has the rest. */
const MOST_PROBLEMS = 5;

type Reported = Pick<AuditReport, 'verdict' | 'summary' | 'problems'>;

export function shownAudit(report: Reported | undefined, final: boolean): ShownAudit {
  return {
    verdict: report?.verdict ?? 'undecided',
    final,
    findings: report?.summary && findingsOf(report.summary),
    problems: shownProblems(report).map((problem) => ({
      kind: kindOf(problem),
      message: problem.message,
      place: `${fileName(problem.location.uri)}:${problem.location.start.line}`,
      remedies: remediesOf(problem).map(({ title }) => title),
    })),
  };
}

/** Problems with the input, the gravest first. Violations have the rest of the page. */
export function shownProblems(report: Reported | undefined): FairnessProblem[] {
  return (report?.problems ?? [])
    .filter(({ factor }) => !factor)
    .sort((a, b) => KINDS.indexOf(kindOf(a)) - KINDS.indexOf(kindOf(b)))
    .slice(0, MOST_PROBLEMS);
}

export function remediesOf({ fix, confirmation }: FairnessProblem) {
  return [fix, confirmation].flatMap((remedy) => (remedy?.target ? [remedy] : []));
}

function kindOf(problem: FairnessProblem): ShownProblem['kind'] {
  if (problem.severity === 'error') return 'error';
  return isDoubt(problem) ? 'doubt' : 'note';
}

function findingsOf(summary: AuditSummary): Findings<ShownFactor> {
  const { n, k, threshold, alpha, delta, require, reading, joinedBy, price } = summary;
  const audits = summary.audits.map(({ coalition, ...factor }) => ({
    ...factor,
    coalition: coalition && {
      rows: new Int32Array(coalition.rows),
      clusters: coalition.clusters,
      losses: coalition.losses,
    },
  }));
  return { n, k, threshold, alpha, delta, require, reading, joinedBy, price, audits };
}
