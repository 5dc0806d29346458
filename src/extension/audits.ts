import type * as vscode from 'vscode';
import type { AuditReport } from '../report/audit/model';

export interface AuditState {
  /** Rises whenever the file is audited anew, as after an edit. */
  readonly run: number;
  /** Queued or searching. */
  readonly running: boolean;
  /** The latest report of this run. A worker that died gives one with the verdict `invalid`. */
  readonly report?: AuditReport;
}

/** The audits of all known clusterings, kept up to date as files and settings change. */
export interface Audits {
  /** Undefined for a file that is not known as a clustering, or is gone. */
  get(uri: vscode.Uri): AuditState | undefined;
  /** Fires when a file's audit starts, reports or ends, and when the file is forgotten. */
  readonly onDidChange: vscode.Event<vscode.Uri>;
  /** Until disposed, treats the file as a clustering in view, whatever its name. */
  follow(uri: vscode.Uri): vscode.Disposable;
}
