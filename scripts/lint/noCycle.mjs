import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

/** Forbids import cycles. Unlike the `no-cycle` of eslint-plugin-import, it counts imports of types. */
export const noCycle = {
  meta: { type: 'problem', messages: { cycle: 'Import cycle: {{route}}.' } },
  create(context) {
    const { filename } = context;
    const check = ({ source }) => {
      const target = source && resolve(filename, source.value);
      const route = target && routeBetween(target, filename);
      if (!route) return;
      const names = route.map((file) => path.relative(context.cwd, file));
      context.report({ node: source, messageId: 'cycle', data: { route: names.join(' → ') } });
    };
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};

function routeBetween(start, end) {
  const routes = new Map([[start, [start]]]);
  for (const [file, route] of routes) {
    if (file === end) return route;
    for (const next of importsOf(file)) if (!routes.has(next)) routes.set(next, [...route, next]);
  }
  return undefined;
}

const known = new Map();

/** By the time of the last change, since an editor keeps the linter running. */
function importsOf(file) {
  const modified = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (modified === undefined) return [];
  if (known.get(file)?.modified !== modified) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    const imports = importedFiles.flatMap(({ fileName }) => resolve(file, fileName) ?? []);
    known.set(file, { modified, imports });
  }
  return known.get(file).imports;
}

function resolve(from, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  const stem = path.resolve(path.dirname(from), specifier);
  return [`${stem}.ts`, path.join(stem, 'index.ts')].find(existsSync);
}
