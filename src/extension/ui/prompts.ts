import * as vscode from 'vscode';
import { counted } from '../../report/wording/phrases';

/** Dismissing a prompt ends the command that showed it, without a message. */
export async function answered<T>(prompt: Thenable<T | undefined>): Promise<T> {
  const answer = await prompt;
  if (answer === undefined) throw new vscode.CancellationError();
  return answer;
}

/**
 * It stays open without the focus. After a prompt the editor hands the focus back to a webview
 * with a delay, which would dismiss the next prompt.
 */
export function pick<Item extends vscode.QuickPickItem>(
  items: readonly Item[],
  options: Omit<vscode.QuickPickOptions, 'canPickMany' | 'ignoreFocusOut'>,
): Promise<Item> {
  return answered(vscode.window.showQuickPick(items, { ...options, ignoreFocusOut: true }));
}

export async function askForK(title: string, size?: number, suggestion?: number): Promise<number> {
  const isK = (text: string) => /^\s*0*[1-9]\d{0,8}\s*$/.test(text);
  const points = size === undefined ? 'the points' : `the ${counted(size, 'point')}`;
  const text = await answered(
    vscode.window.showInputBox({
      title,
      prompt: `How many clusters (k) may ${points} form?`,
      value: suggestion?.toString(),
      ignoreFocusOut: true,
      validateInput: (input) => (isK(input) ? undefined : 'Enter a whole number of 1 or more.'),
    }),
  );
  return Number(text);
}
