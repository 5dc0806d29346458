import * as vscode from 'vscode';
import { looksLikeClustering } from '../../formats/looksLikeClustering';
import { isNamedClustering, isNamedInstance } from '../fileKinds';
import { openUris, visibleUris } from '../ui/tabs';
import { keyOf } from '../uris';
import { Holdings } from './holdings';
import type { LintedFile } from './lintedFile';
import type { Linter } from './linter';

const TYPING_PAUSE_MS = 300;
/** Characters from each end of a long document, which is where its keys stand. */
const SAMPLE_LENGTH = 250_000;

/** Has the linter hold the open files that are clusterings or instances, by name or by content. */
export class OpenFiles implements vscode.Disposable {
  private readonly recognised: Holdings;
  private readonly requested: Holdings;
  private readonly subscriptions: vscode.Disposable;
  private readonly verdicts = new WeakMap<vscode.TextDocument, boolean>();
  private timer?: NodeJS.Timeout;

  constructor(private readonly linter: Linter) {
    this.recognised = new Holdings(linter);
    this.requested = new Holdings(linter);
    this.subscriptions = vscode.Disposable.from(
      vscode.window.tabGroups.onDidChangeTabs(() => this.refresh()),
      vscode.window.onDidChangeVisibleTextEditors(() => this.refresh()),
      vscode.workspace.onDidOpenTextDocument(() => this.refresh()),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (!this.verdicts.delete(document)) return;
        this.timer = setTimeout(() => this.refresh(), TYPING_PAUSE_MS);
      }),
    );
    this.refresh();
  }

  /** Treats an open file as a clustering, whatever it looks like, until it is closed. */
  add(uri: vscode.Uri): LintedFile {
    return this.requested.add(uri);
  }

  dispose(): void {
    clearTimeout(this.timer);
    vscode.Disposable.from(this.subscriptions, this.recognised, this.requested).dispose();
  }

  private refresh(): void {
    clearTimeout(this.timer);
    const open = openUris();
    const documents = new Map(vscode.workspace.textDocuments.map((one) => [keyOf(one.uri), one]));
    const ours = open.filter(
      (uri) =>
        isNamedClustering(uri) ||
        isNamedInstance(uri) ||
        this.holdsClustering(documents.get(keyOf(uri))),
    );
    this.linter.setVisible(visibleUris());
    this.requested.keepOnly(open);
    this.recognised.keepOnly(ours);
    for (const uri of ours) this.recognised.add(uri);
  }

  private holdsClustering(document: vscode.TextDocument | undefined): boolean {
    if (!document || !['json', 'jsonc'].includes(document.languageId)) return false;
    const verdict = this.verdicts.get(document) ?? looksLikeClustering(sampleOf(document));
    this.verdicts.set(document, verdict);
    return verdict;
  }
}

function sampleOf(document: vscode.TextDocument): string {
  const length = document.offsetAt(new vscode.Position(document.lineCount, 0));
  if (length <= 2 * SAMPLE_LENGTH) return document.getText();
  const between = (start: number, end: number) =>
    document.getText(new vscode.Range(document.positionAt(start), document.positionAt(end)));
  return between(0, SAMPLE_LENGTH) + between(length - SAMPLE_LENGTH, length);
}
