import { setTimeout as delay } from 'node:timers/promises';
import * as vscode from 'vscode';
import { inertText } from './inertText';

/** Work that ends sooner shows no notification. */
const QUIET_MS = 400;

export interface Task {
  /** Aborts when the user cancels. */
  readonly signal: AbortSignal;
  /** `share` is the part done, from 0 to 1. */
  readonly report: (share: number, message?: string) => void;
}

/** Runs `work` under a progress notification with a Cancel button. */
export function withProgress<T>(title: string, work: (task: Task) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let bar: vscode.Progress<{ increment: number; message?: string }> | undefined;
  let shown = 0;
  const report: Task['report'] = (share, message) => {
    if (!bar) return;
    bar.report({
      increment: Math.max(0, share - shown) * 100,
      message: message && inertText(message),
    });
    shown = Math.max(shown, share);
  };
  const result = work({ signal: controller.signal, report });
  const ended = Promise.allSettled([result]);

  void Promise.race([ended, delay(QUIET_MS)]).then((outcome) => {
    if (outcome) return;
    const location = vscode.ProgressLocation.Notification;
    void vscode.window.withProgress(
      { location, title: inertText(title), cancellable: true },
      (progress, token) => {
        bar = progress;
        token.onCancellationRequested(() => controller.abort());
        return ended;
      },
    );
  });
  return result;
}
