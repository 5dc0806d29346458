import type * as vscode from 'vscode';
import type { FileAccess } from '../formats/fileAccess';
import type { Jobs } from '../runtime/workerPool';
import type { Audits, AuditState } from './audits';
import type { Repairs } from './repair/repairs';

export type { Audits, AuditState, Jobs };

/** What commands, editor features and the panel are built on. */
export interface Services {
  /** On the editor's view of the files: unsaved text counts. */
  readonly jobs: Jobs;
  readonly audits: Audits;
  readonly repairs: Repairs;
  readonly files: FileAccess;
  readonly log: vscode.LogOutputChannel;
}
