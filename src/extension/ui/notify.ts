import * as vscode from 'vscode';
import { inertText } from './inertText';

/** A notification's buttons, by title. */
export type Actions = Readonly<Record<string, () => unknown>>;

const SHOW = {
  information: vscode.window.showInformationMessage,
  warning: vscode.window.showWarningMessage,
  error: vscode.window.showErrorMessage,
};

/** Shows `message` as plain text. It does not wait, since a notification may never be dismissed. */
export function notify(level: keyof typeof SHOW, message: string, actions: Actions = {}): void {
  void SHOW[level](inertText(message), ...Object.keys(actions)).then((chosen) =>
    chosen === undefined ? undefined : actions[chosen](),
  );
}

export function commandAction(command: string, ...args: unknown[]): () => unknown {
  return () => vscode.commands.executeCommand(command, ...args);
}
