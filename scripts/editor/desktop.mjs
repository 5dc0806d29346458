import { findProgram } from '../lib/findProgram.mjs';

const MAC_COMMAND = '/Applications/Visual Studio Code.app/Contents/Resources/app/bin/code';

export function hasDisplay() {
  return (
    process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
  );
}

/** The command that opens a window of the user's own VS Code, if there is one. */
export function findDesktopEditor() {
  if (process.env.FAIR_CLUSTERING_VSCODE) return process.env.FAIR_CLUSTERING_VSCODE;
  return hasDisplay() ? findProgram('code', MAC_COMMAND, 'code-insiders', 'codium') : undefined;
}
