import path from 'node:path';
import ts from 'typescript';

/** Writes the declarations of src/index.ts and of what it imports. */
export function emitLibraryTypes(root, outDir) {
  const { config } = ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const program = ts.createProgram([path.join(root, 'src/index.ts')], {
    ...options,
    noEmit: false,
    // `npm run typecheck` checks the types; checking here too would slow every build.
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: path.join(root, 'src'),
    outDir,
  });
  const { diagnostics } = program.emit();
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
}
