import * as vscode from 'vscode';
import { DISTANCE_LOSSES } from '../core/factor';
import type { Problem, Severity } from '../formats/problem';
import type { AuditOptions } from '../report/audit/model';

const SECTION = 'fairClustering';
const LOSSES = ['both', ...DISTANCE_LOSSES] as const;
const LEVELS = ['error', 'warning', 'information', 'hint', 'off'] as const;

export type SettingName = 'files' | 'loss' | 'alpha' | 'budget' | 'run' | 'severity';

export function affects(
  event: vscode.ConfigurationChangeEvent,
  names: readonly SettingName[],
  scope?: vscode.Uri,
): boolean {
  return names.some((name) => event.affectsConfiguration(`${SECTION}.${name}`, scope));
}

export function fileGlob(scope: vscode.Uri): string | undefined {
  return read('files', scope, (value) => (typeof value === 'string' ? value : undefined));
}

export function auditDefaults(scope: vscode.Uri): AuditOptions {
  return {
    loss: read('loss', scope, (value) => LOSSES.find((loss) => loss === value)),
    alpha: read('alpha', scope, (value) => (isNumber(value) && value >= 1 ? value : undefined)),
  };
}

export function budgetSeconds(scope: vscode.Uri): number {
  return read('budget', scope, (value) => (isNumber(value) && value > 0 ? value : undefined)) ?? 0;
}

export function runsOnType(scope: vscode.Uri): boolean {
  return read('run', scope, (value) => value !== 'onSave') ?? true;
}

/** Only the rules on fairness can be tuned: bad input is always an error. */
export function severityOf(problem: Problem, scope: vscode.Uri): Severity | 'off' {
  if (problem.severity === 'error') return 'error';
  const level = vscode.workspace.getConfiguration(SECTION, scope).get(`severity.${problem.code}`);
  return LEVELS.find((known) => known === level) ?? problem.severity;
}

/** A settings file can hold anything. What `parse` refuses gives way to the manifest's default. */
function read<T>(name: SettingName, scope: vscode.Uri, parse: (value: unknown) => T | undefined) {
  const configuration = vscode.workspace.getConfiguration(SECTION, scope);
  return parse(configuration.get(name)) ?? parse(configuration.inspect(name)?.defaultValue);
}

function isNumber(value: unknown): value is number {
  return Number.isFinite(value);
}
