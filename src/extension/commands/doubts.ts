import * as vscode from 'vscode';
import type { Fix, Problem } from '../../formats/problem';
import { budgetSeconds } from '../settings';
import { inertText } from '../ui/inertText';
import { withProgress } from '../ui/progress';
import { pick } from '../ui/prompts';
import { nameOf } from '../uris';
import { isAddressed, writeFix } from './applyFix';
import type { CommandContext } from './command';

/**
 * Asks about each doubt on the reading of `uri`, or of its `clusterings`, before `action` builds on
 * it. Returns the file to work on, which is a new one where a fix had to make it.
 */
export async function settleDoubts(
  context: CommandContext,
  uri: vscode.Uri,
  action: string,
  clusterings: readonly string[] = [],
): Promise<vscode.Uri> {
  const asked = new Set<string>();
  for (;;) {
    const request = { uri: uri.toString(), clusterings, budgetSeconds: budgetSeconds(uri) };
    const doubts = await withProgress(`Reading ${nameOf(uri)}`, ({ signal }) =>
      context.jobs.run('doubts', request, { signal, priority: 'interactive' }),
    );
    const doubt = doubts.find(({ message }) => !asked.has(message));
    if (!doubt) return uri;
    asked.add(doubt.message);
    const fix = await ask(doubt, action);
    if (!isAddressed(fix)) return uri;
    const written = await writeFix(context, fix);
    if (fix.target.isNew) uri = written;
  }
}

/** Undefined to go on with the files as they are. */
async function ask(
  { message, fix, confirmation }: Problem,
  action: string,
): Promise<Fix | undefined> {
  const itemOf = (remedy: Fix | undefined, description: string) =>
    remedy?.target
      ? {
          label: inertText(remedy.title),
          description,
          detail: `Edits ${inertText(nameOf(vscode.Uri.parse(remedy.target.uri)))}`,
          remedy,
        }
      : [];
  const items = [
    itemOf(fix, `then ${action.toLowerCase()}`),
    { label: `${action} as read`, description: 'this once', remedy: undefined },
    itemOf(confirmation, `then ${action.toLowerCase()}, and do not ask again`),
  ].flat();
  const options = {
    title: inertText(message),
    placeHolder: 'The data may not be read as you meant',
  };
  return (await pick(items, options)).remedy;
}
