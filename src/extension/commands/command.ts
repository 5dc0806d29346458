import type * as vscode from 'vscode';
import type { Linter } from '../linter/linter';
import type { OpenFiles } from '../linter/openFiles';
import type { WorkspaceFiles } from '../linter/workspaceFiles';
import type { Services } from '../services';

export interface CommandContext extends Services {
  readonly linter: Linter;
  readonly openFiles: OpenFiles;
  readonly workspaceFiles: WorkspaceFiles;
  readonly extensionUri: vscode.Uri;
  /** Where the writable copy of the examples goes. */
  readonly examplesUri: vscode.Uri;
}

/** Arguments are unknown, since menus, key bindings and other extensions each pass their own. */
export type Command = (context: CommandContext, ...args: unknown[]) => unknown;
