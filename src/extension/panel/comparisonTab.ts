import * as vscode from 'vscode';
import { stemOf } from '../fileKinds';
import { isToHost, savedUriOf } from './incoming';
import { loadPage } from './page';
import { encode, type ComparisonView, type ToComparisonPage } from './protocol';
import { saveExport } from './saveExport';

const VIEW_TYPE = 'fairClustering.comparison';

interface Surroundings {
  readonly extensionUri: vscode.Uri;
  readonly log: vscode.LogOutputChannel;
}

/** A comparison has a tab of its own, since it outlasts the panel's turning to another file. */
export class ComparisonTab {
  private readonly stopping = new AbortController();
  /** Aborts when the user stops the comparison or closes the tab. */
  readonly signal = this.stopping.signal;
  private comparison?: ComparisonView;
  private isDisposed = false;

  static create(source: vscode.Uri, surroundings: Surroundings): ComparisonTab {
    const title = `Comparison: ${stemOf(source)}`;
    const tab = vscode.window.createWebviewPanel(VIEW_TYPE, title, vscode.ViewColumn.Active);
    return new ComparisonTab(tab, source, surroundings);
  }

  /** After a reload the page shows the results that it saved. */
  static registerSerializer(surroundings: Surroundings): vscode.Disposable {
    return vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel(tab, state: unknown) {
        const source = savedUriOf(state);
        if (source === undefined) tab.dispose();
        else new ComparisonTab(tab, vscode.Uri.parse(source), surroundings);
        return Promise.resolve();
      },
    });
  }

  private constructor(
    private readonly tab: vscode.WebviewPanel,
    private readonly source: vscode.Uri,
    { extensionUri, log }: Surroundings,
  ) {
    tab.webview.onDidReceiveMessage((message: unknown) => {
      this.receive(message).catch((error: unknown) => log.error('The comparison failed:', error));
    });
    tab.onDidDispose(() => {
      this.isDisposed = true;
      this.stopping.abort();
    });
    tab.iconPath = vscode.Uri.joinPath(extensionUri, 'media', 'icon.png');
    loadPage(tab.webview, extensionUri, 'comparison');
  }

  show(comparison: ComparisonView): void {
    this.comparison = comparison;
    // A hidden tab has no page. A new one says when it is listening.
    if (!this.isDisposed && this.tab.visible) this.send();
  }

  finish(): void {
    if (this.comparison) this.show({ ...this.comparison, isRunning: false });
  }

  private send(): void {
    const { comparison, source } = this;
    const message: ToComparisonPage = { uri: source.toString(), comparison };
    void this.tab.webview.postMessage(encode(message));
  }

  private async receive(message: unknown): Promise<void> {
    if (!isToHost(message)) return;
    if (message.type === 'ready') this.send();
    else if (message.type === 'stop') this.stopping.abort();
    else if (message.type === 'save') {
      await saveExport(this.source, message.format, message.bytes, '.comparison');
    }
  }
}
