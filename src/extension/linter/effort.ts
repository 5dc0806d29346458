import type * as vscode from 'vscode';
import type { Priority } from '../../runtime/workerPool';
import { budgetSeconds } from '../settings';

/** How hard and how soon a file is searched. */
export interface Effort {
  readonly budgetSeconds: number;
  readonly priority: Priority;
  /** The user asked for it, so it holds whether or not the file stays in view. */
  readonly isRequested: boolean;
}

/** What the files out of view share, so that a large workspace does not search for an hour. */
const SHARED_SECONDS = 30;
const LEAST_SECONDS = 0.5;

export function effortInView(uri: vscode.Uri): Effort {
  return { budgetSeconds: budgetSeconds(uri), priority: 'foreground', isRequested: false };
}

export function effortOutOfView(uri: vscode.Uri, fileCount: number): Effort {
  const share = Math.max(LEAST_SECONDS, Math.floor(SHARED_SECONDS / fileCount));
  return {
    budgetSeconds: Math.min(budgetSeconds(uri), share),
    priority: 'background',
    isRequested: false,
  };
}
