import * as vscode from 'vscode';
import type { Severity } from '../../formats/problem';
import type { FairnessProblem } from '../../report/audit/model';
import { printableLines } from '../../report/wording/printable';
import { toLocation, toRange } from '../locations';
import { severityOf } from '../settings';
import { keyOf } from '../uris';

const SEVERITIES: Readonly<Record<Severity, vscode.DiagnosticSeverity>> = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  information: vscode.DiagnosticSeverity.Information,
  hint: vscode.DiagnosticSeverity.Hint,
};

/** A file that problems stand in, with those problems by the linted file that found them. */
interface Target {
  readonly uri: vscode.Uri;
  readonly byFinder: Map<string, vscode.Diagnostic[]>;
}

/** The Problems view. A problem shows in the file that holds it, once, whoever found it. */
export class Diagnostics implements vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection('fairClustering');
  private readonly found = new Map<string, readonly FairnessProblem[]>();
  private readonly targets = new Map<string, Target>();

  /** Replaces the problems that the check of `finder` found. */
  set(finder: vscode.Uri, problems: readonly FairnessProblem[]): void {
    if (this.found.get(keyOf(finder)) !== problems) this.show(finder, problems);
  }

  /** The same, even if only the settings that they are shown by have changed. */
  show(finder: vscode.Uri, problems: readonly FairnessProblem[]): void {
    const key = keyOf(finder);
    const touched = new Set([...(this.found.get(key) ?? []), ...problems].map(this.targetOf));
    for (const { byFinder } of touched) byFinder.delete(key);
    for (const problem of problems) {
      const severity = severityOf(problem, finder);
      if (severity === 'off') continue;
      const { byFinder } = this.targetOf(problem);
      byFinder.set(key, [...(byFinder.get(key) ?? []), diagnosticOf(problem, severity)]);
    }
    if (problems.length > 0) this.found.set(key, problems);
    else this.found.delete(key);
    for (const target of touched) this.publish(target);
  }

  dispose(): void {
    this.collection.dispose();
  }

  private readonly targetOf = ({ location }: FairnessProblem): Target => {
    const uri = vscode.Uri.parse(location.uri);
    const target = this.targets.get(keyOf(uri)) ?? { uri, byFinder: new Map() };
    this.targets.set(keyOf(uri), target);
    return target;
  };

  private publish({ uri, byFinder }: Target): void {
    const distinct = new Map([...byFinder.values()].flat().map((one) => [identityOf(one), one]));
    this.collection.set(uri, distinct.size > 0 ? [...distinct.values()] : undefined);
    if (distinct.size === 0) this.targets.delete(keyOf(uri));
  }
}

function identityOf({ range: { start }, message }: vscode.Diagnostic): string {
  return `${start.line}:${start.character} ${message}`;
}

function diagnosticOf(problem: FairnessProblem, severity: Severity): vscode.Diagnostic {
  const { code, message, location, related = [] } = problem;
  const diagnostic = new vscode.Diagnostic(
    toRange(location),
    printableLines(message),
    SEVERITIES[severity],
  );
  diagnostic.source = 'Fair Clustering';
  diagnostic.code = { value: code, target: explanationOf(code) };
  diagnostic.relatedInformation = related.map(
    (place) =>
      new vscode.DiagnosticRelatedInformation(
        toLocation(place.location),
        printableLines(place.message),
      ),
  );
  return diagnostic;
}

/** A command, since the explanations ship with the extension and no web page holds them. */
function explanationOf(code: string): vscode.Uri {
  const query = JSON.stringify([code]);
  return vscode.Uri.from({ scheme: 'command', path: 'fairClustering.explainRule', query });
}
