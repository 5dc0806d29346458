import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { packSnapshots, type Snapshot } from '../report/panel/snapshot';

/** The panel's page as one file, which can load nothing and run no script but its own. */
export async function htmlReport(snapshots: readonly Snapshot[]): Promise<string> {
  // The page's bundle stands beside whichever bundle this is in.
  const [script, styles] = await Promise.all(
    ['webview.js', 'webview.css'].map((name) => readFile(path.join(__dirname, name), 'utf8')),
  );
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`,
    "style-src 'unsafe-inline'",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!DOCTYPE html>
<html lang="en" class="report">
<head>
<meta charset="UTF-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Fair Clustering</title>
<style>${styles}</style>
</head>
<body>
<noscript>This report needs JavaScript. It loads nothing from the network.</noscript>
<script type="application/json" id="snapshots">${packSnapshots(snapshots)}</script>
<script>${script}</script>
</body>
</html>
`;
}
