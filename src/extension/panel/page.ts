import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';

/** Gives the webview its page. That may load the bundle and its styles, and nothing else. */
export function loadPage(
  webview: vscode.Webview,
  extensionUri: vscode.Uri,
  page: 'panel' | 'comparison' = 'panel',
): void {
  const root = vscode.Uri.joinPath(extensionUri, 'dist');
  const address = (file: string) =>
    webview.asWebviewUri(vscode.Uri.joinPath(root, file)).toString();
  // The toolkit reads the style nonce from the page, so scripts get one of their own.
  const [nonce, styleNonce] = [newNonce(), newNonce()];
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src ${webview.cspSource} 'nonce-${styleNonce}'`,
    "base-uri 'none'",
    "form-action 'none'",
  ];
  webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [root] };
  webview.html = `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="UTF-8">
    <meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
    <meta property="csp-nonce" content="${styleNonce}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Fair Clustering</title>
    <link rel="stylesheet" href="${address('webview.css')}">
  </head>
  <body>
    <script data-page="${page}" nonce="${nonce}" src="${address('webview.js')}"></script>
  </body>
</html>`;
}

function newNonce(): string {
  return randomBytes(18).toString('base64');
}
