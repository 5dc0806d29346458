import * as vscode from 'vscode';
import type { AuditSummary, FairnessProblem } from '../../report/audit/model';
import { CRITERION_NAMES } from '../../report/wording/factorText';
import { alphaToTolerate } from '../commands/tolerate';
import { isOpenEnded } from '../linter/isOpenEnded';
import type { Audits } from '../services';

/** A problem of a clustering, about one of its factors. */
interface Finding {
  readonly code: string;
  readonly factor: NonNullable<FairnessProblem['factor']>;
  readonly summary: AuditSummary;
}

/** The command gets the clustering's URI and the factor. */
type Fix = { readonly title: string; readonly command: string } | false;

const isViolation = ({ code }: Finding) => code !== 'undecided';

/** In the order shown. Each gives its fix where it applies. */
const FIXES: readonly ((finding: Finding) => Fix)[] = [
  ({ code }) => code === 'fjr-violation' && { title: 'Repair this clustering', command: 'repair' },
  (finding) => isViolation(finding) && { title: 'Show who would leave', command: 'showPanel' },
  (finding) =>
    isViolation(finding) &&
    finding.summary.reading.source !== 'losses' && {
      title: 'Run GreedyCapture on this instance',
      command: 'runGreedyCapture',
    },
  ({ summary }) => isOpenEnded(summary) && { title: 'Search longer', command: 'searchLonger' },
  ({ summary, factor: { criterion } }) => {
    const alpha = alphaToTolerate(summary, criterion);
    const title = `Tolerate this ${criterion === 'fjr' ? CRITERION_NAMES.fjr : criterion} factor (set alpha to ${alpha})`;
    return alpha !== undefined && { title, command: 'tolerate' };
  },
];

export function registerQuickFixes(audits: Audits): vscode.Disposable {
  const provider: vscode.CodeActionProvider = {
    provideCodeActions({ uri }, _range, { diagnostics }) {
      const { summary, problems = [] } = audits.get(uri)?.report ?? {};
      const actions = diagnostics.flatMap((diagnostic) => {
        const { code, factor } =
          problems.find((problem) => problem.code === codeOf(diagnostic)) ?? {};
        return summary && code && factor
          ? actionsFor(uri, diagnostic, { code, factor, summary })
          : [];
      });
      return actions.filter(
        ({ title }, at) => actions.findIndex((one) => one.title === title) === at,
      );
    },
  };
  return vscode.languages.registerCodeActionsProvider('*', provider, {
    providedCodeActionKinds: [vscode.CodeActionKind.QuickFix],
  });
}

function codeOf({ code }: vscode.Diagnostic) {
  return typeof code === 'object' ? code.value : undefined;
}

function actionsFor(uri: vscode.Uri, diagnostic: vscode.Diagnostic, finding: Finding) {
  return FIXES.flatMap((fixFor) => fixFor(finding) || []).map(({ title, command }) => {
    const action = new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix);
    action.command = {
      title,
      command: `fairClustering.${command}`,
      arguments: [uri, finding.factor],
    };
    action.diagnostics = [diagnostic];
    return action;
  });
}
