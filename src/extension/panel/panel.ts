import * as vscode from 'vscode';
import type { FactorKey } from '../../report/panel/shownAudit';
import { stemOf } from '../fileKinds';
import type { Services } from '../services';
import { keyOf } from '../uris';
import { isToHost } from './incoming';
import { loadPage } from './page';
import { encode, type ToHost, type ToPage } from './protocol';
import { Session } from './session';

/** The panel's tab: decides which clustering it shows, and carries messages to and from its page. */
export class Panel {
  private session?: Session;
  /** A hidden panel has no page. A new one says when it is listening. */
  private isPageReady = false;
  private factorToChoose?: FactorKey;
  /** A file to turn to, should it turn out to be a clustering. */
  private candidate?: vscode.Uri;

  constructor(
    private readonly tab: vscode.WebviewPanel,
    extensionUri: vscode.Uri,
    private readonly services: Services,
  ) {
    const listeners = vscode.Disposable.from(
      tab.webview.onDidReceiveMessage((message: unknown) => this.receive(message)),
      tab.onDidChangeViewState(() => (this.isPageReady &&= tab.visible)),
      vscode.window.onDidChangeActiveTextEditor((editor) => this.consider(editor?.document.uri)),
      services.audits.onDidChange((uri) => this.onAuditChange(uri)),
      services.repairs.onDidChange((uri) => {
        if (isSame(uri, this.session?.uri)) this.session?.sendRepair();
      }),
    );
    tab.onDidDispose(() => {
      listeners.dispose();
      this.session?.dispose();
    });
    tab.iconPath = vscode.Uri.joinPath(extensionUri, 'media', 'icon.png');
    loadPage(tab.webview, extensionUri);
  }

  reveal(): void {
    if (this.tab.visible) return;
    const wouldCover = this.tab.viewColumn === vscode.window.tabGroups.activeTabGroup.viewColumn;
    this.tab.reveal(wouldCover ? vscode.ViewColumn.Beside : undefined, true);
  }

  /** Shows `uri`, or else the clustering in the active or in another visible editor. */
  open(uri?: vscode.Uri, factor?: FactorKey): void {
    const { activeTextEditor, visibleTextEditors } = vscode.window;
    if (uri) this.turnTo(uri);
    else this.consider(activeTextEditor?.document.uri);
    if (!this.session) {
      const uris = visibleTextEditors.map(({ document }) => document.uri);
      this.turnTo(uris.find((visible) => this.services.audits.get(visible)));
    }
    this.factorToChoose = factor;
    this.passOnChoice();
  }

  private consider(uri: vscode.Uri | undefined): void {
    this.candidate = uri;
    if (uri && this.services.audits.get(uri)) this.turnTo(uri);
  }

  private onAuditChange(uri: vscode.Uri): void {
    if (isSame(uri, this.candidate)) this.consider(uri);
    if (!isSame(uri, this.session?.uri)) return;
    if (!this.services.audits.get(uri)) {
      this.turnTo(undefined);
      // Tools often replace a file by deleting it first.
      this.candidate = uri;
    } else if (this.isPageReady) {
      this.session?.sendAudit();
    }
  }

  private turnTo(uri: vscode.Uri | undefined): void {
    if (uri) this.candidate = undefined;
    if (isSame(uri, this.session?.uri)) return;
    const last = this.session;
    // Following and unfollowing fire audit events, which must not find a session half made.
    this.session = undefined;
    last?.dispose();
    this.session =
      uri && new Session(uri, this.services, this.tab, (message) => this.post(message));
    this.tab.title = uri ? `Fairness: ${stemOf(uri)}` : 'Fairness';
    this.greet();
  }

  private greet(): void {
    if (!this.isPageReady) return;
    const uri = this.session?.uri;
    const subject = uri && { uri: uri.toString(), name: vscode.workspace.asRelativePath(uri) };
    this.post({ type: 'subject', subject });
    this.session?.restart();
    this.passOnChoice();
  }

  private passOnChoice(): void {
    if (!this.isPageReady || !this.factorToChoose) return;
    const { criterion, loss } = this.factorToChoose;
    this.post({ type: 'choose', factor: { criterion, loss } });
    this.factorToChoose = undefined;
  }

  private post(message: ToPage): void {
    if (this.isPageReady) void this.tab.webview.postMessage(encode(message));
  }

  private receive(message: unknown): void {
    const { log } = this.services;
    if (isToHost(message)) {
      this.act(message).catch((error: unknown) => log.error('The panel failed:', error));
    } else {
      log.warn('The panel sent a message that was not understood.');
    }
  }

  private async act(message: ToHost): Promise<void> {
    if (message.type === 'ready') {
      this.isPageReady = true;
      this.greet();
    } else if (message.type === 'action' && message.action === 'openExample') {
      await vscode.commands.executeCommand('fairClustering.openExample');
    } else if (message.type !== 'stop') {
      await this.session?.act(message);
    }
  }
}

function isSame(a: vscode.Uri | undefined, b: vscode.Uri | undefined): boolean {
  return (a && keyOf(a)) === (b && keyOf(b));
}
