import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually } from '../harness/eventually';
import { diagnostics, open } from './sandbox';

const { executeCommand } = vscode.commands;

async function quickFixes(file: string) {
  const { uri } = await open(file);
  return eventually(async () => {
    const { range } = diagnostics(file)[0];
    const actions = await executeCommand<vscode.CodeAction[]>(
      'vscode.executeCodeActionProvider',
      uri,
      range,
      'quickfix',
    );
    assert.notEqual(actions.length, 0);
    return actions.flatMap(({ command }) => command ?? []);
  });
}

export const fixTitles = async (file: string) => (await quickFixes(file)).map(({ title }) => title);

export async function applyFix(file: string, title: RegExp) {
  const fix = (await quickFixes(file)).find((one) => title.test(one.title));
  assert.ok(fix);
  await executeCommand(fix.command, ...(fix.arguments ?? []));
}
