import * as vscode from 'vscode';
import { isDoubt } from '../../formats/problem';
import { CRITERION_NAMES, intervalText } from '../../report/wording/factorText';
import { counted } from '../../report/wording/phrases';
import { readingText } from '../../report/wording/readingText';
import type { Linter } from '../linter/linter';
import type { AuditState } from '../services';
import { inertMarkdown } from '../ui/inertText';
import { onActivity } from './activity';
import { focusedClustering } from './focusedClustering';
import { verdictCommand } from './verdictCommand';
import { verdictText } from './verdictText';

const MOST_DOUBTS = 3;

/** The active clustering's verdict, or else how many files are still to be audited. */
export function registerStatusItem(linter: Linter): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('verdict', vscode.StatusBarAlignment.Right, 101);
  item.name = 'Fair Clustering';
  const update = () => {
    const file = focusedClustering(linter);
    if (file) showVerdict(item, file.uri, file.state);
    else if (linter.runningCount > 1) showBacklog(item, linter.runningCount);
    else item.hide();
  };
  return vscode.Disposable.from(item, onActivity(linter, update));
}

function showVerdict(item: vscode.StatusBarItem, uri: vscode.Uri, state: AuditState): void {
  const { tone, icon, label, sentence } = verdictText(state);
  item.text = `$(${icon}) ${label}`;
  item.backgroundColor =
    tone === 'doubt' ? new vscode.ThemeColor('statusBarItem.warningBackground') : undefined;
  item.accessibilityInformation = { label: `Fair Clustering. ${sentence}`, role: 'button' };
  item.tooltip = new vscode.MarkdownString(`**${sentence}**\n\n${details(state)}`);
  item.command = verdictCommand(uri, state, label);
  item.show();
}

function showBacklog(item: vscode.StatusBarItem, count: number): void {
  item.text = `$(loading~spin) Auditing ${counted(count, 'file')}`;
  item.backgroundColor = undefined;
  item.accessibilityInformation = undefined;
  item.tooltip = 'Fair Clustering: click to stop searching';
  item.command = 'fairClustering.stopSearching';
  item.show();
}

function details({ report }: AuditState): string {
  if (!report?.summary) return inertMarkdown(report?.problems[0]?.message ?? '');
  const { audits, alpha, n, k, reading } = report.summary;
  const rows = audits.map(
    (factor) =>
      `| ${CRITERION_NAMES[factor.criterion]} | ${factor.loss}&emsp; | ${intervalText(factor, alpha)} |`,
  );
  const table = ['| Criterion&emsp; | Loss | Factor |', '|:--|:--|:--|', ...rows].join('\n');
  const doubts = report.problems
    .filter(isDoubt)
    .slice(0, MOST_DOUBTS)
    .map(({ message }) => inertMarkdown(message));
  const facts = `${counted(n, 'point')} · k = ${k} · ${readingText(reading)}`;
  return [...doubts, table, inertMarkdown(facts)].join('\n\n');
}
