const NAMESPACE = 'single-vscode-import';

/**
 * An esbuild plugin that has the whole bundle share one `require('vscode')`. VS Code resolves
 * the caller's path on disk for each one, so one for every source file slows activation.
 */
export const singleVscodeImport = {
  name: NAMESPACE,
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^vscode$/ }, ({ path, namespace }) =>
      namespace === NAMESPACE ? { path, external: true } : { path, namespace: NAMESPACE },
    );
    onLoad({ filter: /./, namespace: NAMESPACE }, () => ({ contents: "export * from 'vscode';" }));
  },
};
