import * as vscode from 'vscode';
import type { Command } from './command';

/** Opens the packaged page of rules, at the heading of `code` if one is given. */
export const explainRule: Command = ({ extensionUri }, code) => {
  const page = vscode.Uri.joinPath(extensionUri, 'docs', 'rules.md');
  const fragment = typeof code === 'string' ? code : '';
  return vscode.commands.executeCommand('markdown.showPreviewToSide', page.with({ fragment }));
};
