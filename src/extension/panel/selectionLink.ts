import * as vscode from 'vscode';
import { InputError, type Location } from '../../formats/problem';
import { fromPosition, toLocation } from '../locations';
import type { Services } from '../services';
import { keyOf } from '../uris';
import { LatestOnly } from './latestOnly';

/** Lets a held arrow key or a burst of typing finish first. */
const SETTLE_MS = 60;

/** Keeps the cursor in the files and the selected point in the plot on the same row. */
export class SelectionLink implements vscode.Disposable {
  private readonly listener: vscode.Disposable;
  private readonly lookups = new LatestOnly();
  private timer?: NodeJS.Timeout;
  /** Counts moves of either kind, so that a lookup can tell that it has been overtaken. */
  private moves = 0;
  /** The selection that the panel made, whose event must not come back to it. */
  private revealed?: vscode.Location;

  constructor(
    private readonly uri: vscode.Uri,
    private readonly services: Services,
    private readonly tab: vscode.WebviewPanel,
    private readonly onRow: (row: number | undefined) => void,
  ) {
    this.listener = vscode.window.onDidChangeTextEditorSelection(({ textEditor }) =>
      this.followCursor(textEditor),
    );
  }

  followCursor(editor: vscode.TextEditor | undefined): void {
    if (!editor || !this.tab.visible || !this.isAboutSubject(editor) || this.isEcho(editor)) return;
    this.revealed = undefined;
    const move = this.beginMove();
    const request = {
      uri: this.uri.toString(),
      documentUri: editor.document.uri.toString(),
      position: fromPosition(editor.selection.active),
      coalitions: [],
    };
    const lookUp = async () => {
      const found = await this.services.jobs.run('inspect', request, { priority: 'interactive' });
      if (move === this.moves) this.onRow(found?.row);
    };
    this.timer = setTimeout(() => {
      this.lookups.run(lookUp).catch((error: unknown) => {
        // A file in the middle of an edit has no rows, and the audit already says why.
        if (!(error instanceof InputError)) this.services.log.warn('No row was found:', error);
      });
    }, SETTLE_MS);
  }

  /** Selects the row's label, or its data if only that file is on screen. The panel keeps the focus. */
  async revealRow(row: number): Promise<void> {
    const move = this.beginMove();
    const request = { uri: this.uri.toString(), row };
    const found = await this.lookups.run(() =>
      this.services.jobs.run('locateRow', request, { priority: 'interactive' }),
    );
    if (!found || move !== this.moves) return;
    const location = [found.label, found.data].find(({ uri }) =>
      visibleEditorOf(vscode.Uri.parse(uri)),
    );
    await this.select(location ?? found.label, true).catch(() => this.select(found.anchor, true));
  }

  revealProblem(location: Location): Promise<void> {
    return this.select(location, false);
  }

  async revealFile({ preserveFocus }: { readonly preserveFocus: boolean }): Promise<void> {
    const viewColumn = this.columnFor(this.uri);
    await vscode.window.showTextDocument(this.uri, { viewColumn, preserveFocus });
  }

  dispose(): void {
    this.beginMove();
    this.listener.dispose();
  }

  private beginMove(): number {
    clearTimeout(this.timer);
    return ++this.moves;
  }

  private async select(location: Location, preserveFocus: boolean): Promise<void> {
    this.revealed = toLocation(location);
    const { uri, range: selection } = this.revealed;
    const viewColumn = this.columnFor(uri);
    await vscode.window.showTextDocument(uri, { viewColumn, selection, preserveFocus });
  }

  /** Never the panel's own column, where the file would cover it. */
  private columnFor(uri: vscode.Uri): vscode.ViewColumn {
    const editor = visibleEditorOf(uri) ?? visibleEditorOf(this.uri);
    const columns = vscode.window.tabGroups.all.map(({ viewColumn }) => viewColumn);
    const other = columns.find((column) => column !== this.tab.viewColumn);
    return editor?.viewColumn ?? other ?? vscode.ViewColumn.Beside;
  }

  private isAboutSubject({ document }: vscode.TextEditor): boolean {
    const dependencies = this.services.audits.get(this.uri)?.report?.dependencies ?? [];
    const uris = [this.uri, ...dependencies.map((uri) => vscode.Uri.parse(uri))];
    return uris.map(keyOf).includes(keyOf(document.uri));
  }

  private isEcho({ document, selection }: vscode.TextEditor): boolean {
    const { revealed } = this;
    return (
      revealed?.uri.toString() === document.uri.toString() && revealed.range.isEqual(selection)
    );
  }
}

function visibleEditorOf(uri: vscode.Uri): vscode.TextEditor | undefined {
  return vscode.window.visibleTextEditors.find(
    ({ document }) => keyOf(document.uri) === keyOf(uri),
  );
}
