import * as vscode from 'vscode';
import type { Services } from '../services';
import { ComparisonTab } from './comparisonTab';
import { isFactorKey, savedUriOf } from './incoming';
import { Panel } from './panel';

const VIEW_TYPE = 'fairClustering.panel';

/** There is at most one panel. It follows the active clustering. */
export function registerPanel(context: vscode.ExtensionContext, services: Services): void {
  let panel: Panel | undefined;
  const adopt = (tab: vscode.WebviewPanel) => {
    panel = new Panel(tab, context.extensionUri, services);
    tab.onDidDispose(() => (panel = undefined));
    return panel;
  };
  const create = () => {
    const place = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    return adopt(vscode.window.createWebviewPanel(VIEW_TYPE, 'Fairness', place));
  };

  // Menus pass arguments of their own, so neither can be taken on trust.
  const showPanel = (uri: unknown, factor: unknown) => {
    panel?.reveal();
    (panel ?? create()).open(
      uri instanceof vscode.Uri ? uri : undefined,
      isFactorKey(factor) ? factor : undefined,
    );
  };
  const deserializeWebviewPanel = (tab: vscode.WebviewPanel, state: unknown) => {
    const saved = savedUriOf(state);
    if (panel) tab.dispose();
    else adopt(tab).open(saved === undefined ? undefined : vscode.Uri.parse(saved));
    return Promise.resolve();
  };

  context.subscriptions.push(
    vscode.commands.registerCommand('fairClustering.showPanel', showPanel),
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, { deserializeWebviewPanel }),
    ComparisonTab.registerSerializer({ extensionUri: context.extensionUri, log: services.log }),
  );
}
