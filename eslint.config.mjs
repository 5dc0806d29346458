import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import tseslint from 'typescript-eslint';

const nodeModules = {
  regex: `^(node:|(${builtinModules.join('|')})$)`,
  message: 'This layer does no I/O; have the caller inject it.',
};
const editor = { regex: '^vscode$', message: 'Only src/extension talks to the editor.' };
const layers = (...names) => ({
  regex: `^(\\.\\./)+(${names.join('|')})(/|$)`,
  message: 'Imports point one way: extension, cli → jobs → formats → core.',
});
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
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  {
    files: ['test/**/*.ts', 'scripts/**/*.ts', 'kernels/*.ts'],
    extends: [tseslint.configs.recommended],
  },
  forbid('src/core/**', nodeModules, editor, layers('formats', 'jobs', 'cli', 'extension')),
  forbid('src/formats/**', nodeModules, editor, layers('jobs', 'cli', 'extension')),
  forbid('src/jobs/**', editor, layers('cli', 'extension')),
  forbid('src/cli/**', editor, layers('extension')),
  forbid('src/extension/**', layers('cli')),
  forbid('webview/**', nodeModules, editor, {
    regex: '/src/(?!extension/panel/protocol$)',
    message: 'The panel imports only the message protocol.',
  }),
);
