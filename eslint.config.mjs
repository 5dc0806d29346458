import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import tseslint from 'typescript-eslint';
import { noCycle } from './scripts/lint/noCycle.mjs';

const nodeModules = {
  regex: `^(node:|(${builtinModules.join('|')})$)`,
  message: 'This layer does no I/O; have the caller inject it.',
};
const editor = { regex: '^vscode$', message: 'Only src/extension talks to the editor.' };
/** Each may import only those before it. */
const LAYERS = ['core', 'formats', 'report', 'jobs', 'runtime', 'cli', 'extension'];
const above = (layer) => ({
  regex: `^(\\.\\./)+(${LAYERS.slice(LAYERS.indexOf(layer) + 1).join('|')})(/|$)`,
  message: 'Imports point one way: extension, cli → runtime → jobs → report → formats → core.',
});
const ASSEMBLY_SCRIPT = 'src/core/kernels/assembly/*.ts';
const forbid = (files, ...patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['dist/', 'out/', '.vscode-test/', '**/*.generated.ts'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['src/**/*.ts', 'webview/**/*.ts'],
    ignores: [ASSEMBLY_SCRIPT],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { 'no-cycle': noCycle } } },
    rules: {
      'local/no-cycle': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  {
    files: ['test/**/*.ts', 'scripts/**/*.ts', ASSEMBLY_SCRIPT],
    extends: [tseslint.configs.recommended],
  },
  forbid('src/core/**', nodeModules, editor, above('core')),
  forbid('src/library/**', nodeModules, editor, above('core')),
  forbid('src/formats/**', nodeModules, editor, above('formats')),
  forbid('src/report/**', nodeModules, editor, above('report')),
  forbid('src/jobs/**', editor, above('jobs')),
  forbid('src/runtime/**', editor, above('runtime')),
  forbid('src/cli/**', editor, above('cli')),
  forbid('src/extension/**', { regex: '^(\\.\\./)+cli/', message: 'The hosts share src/runtime.' }),
  forbid('webview/**', nodeModules, editor, {
    regex: '/src/(?!report/|core/projection/|extension/panel/protocol$)',
    allowTypeImports: true,
    message: 'The page computes no fairness: it imports src/report, projections and the protocol.',
  }),
);
