import * as vscode from 'vscode';
import type { Fix } from '../../formats/problem';
import type { AuditSummary, FairnessProblem } from '../../report/audit/model';
import { CRITERION_NAMES } from '../../report/wording/factorText';
import { printableLines } from '../../report/wording/printable';
import { alphaToTolerate } from '../commands/tolerate';
import { isOpenEnded } from '../linter/isOpenEnded';
import type { Linter } from '../linter/linter';
import { keyOf } from '../uris';

/** A problem of a clustering, about one of its factors. */
interface Finding {
  readonly code: string;
  readonly factor: NonNullable<FairnessProblem['factor']>;
  readonly summary: AuditSummary;
}

/** The command gets the clustering's URI, the factor, and any number that the title promises. */
type Remedy = { readonly title: string; readonly command: string; readonly shown?: number } | false;

const isViolation = ({ code }: Finding) => code !== 'undecided';

/** In the order shown. Each gives its fix where it applies. */
const FIXES: readonly ((finding: Finding) => Remedy)[] = [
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
    return alpha !== undefined && { title, command: 'tolerate', shown: alpha };
  },
];

export function registerQuickFixes(linter: Linter): vscode.Disposable {
  const provider: vscode.CodeActionProvider = {
    provideCodeActions({ uri }, _range, { diagnostics }) {
      const { summary, problems = [] } = linter.get(uri)?.report ?? {};
      const actions = diagnostics.flatMap((diagnostic) => {
        const { code, factor } =
          problems.find((problem) => problem.code === codeOf(diagnostic)) ?? {};
        return summary && code && factor
          ? actionsFor(uri, diagnostic, { code, factor, summary })
          : keyActionsFor(linter, uri, diagnostic);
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
  return FIXES.flatMap((fixFor) => fixFor(finding) || []).map(({ title, command, shown }) =>
    actionOf(diagnostic, title, command, [uri, finding.factor, shown]),
  );
}

/** The problem may stand in a data or instance file, and have been found from any file that reads it. */
function keyActionsFor(linter: Linter, uri: vscode.Uri, diagnostic: vscode.Diagnostic) {
  return linter.files.flatMap((file) => {
    const problem = file.problems.find(
      ({ message, location }) =>
        printableLines(message) === diagnostic.message &&
        keyOf(vscode.Uri.parse(location.uri)) === keyOf(uri),
    );
    const actionFor = (fix: Fix | undefined, isPreferred: boolean) =>
      fix
        ? Object.assign(actionOf(diagnostic, fix.title, 'applyFix', [file.uri, fix]), {
            isPreferred,
          })
        : [];
    return [actionFor(problem?.fix, true), actionFor(problem?.confirmation, false)].flat();
  });
}

function actionOf(diagnostic: vscode.Diagnostic, title: string, command: string, args: unknown[]) {
  const action = new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix);
  action.command = { title, command: `fairClustering.${command}`, arguments: args };
  action.diagnostics = [diagnostic];
  return action;
}
