// What a built checkout offers its users, read from the outside only.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { ROOT, scratch } from '../unit/jobs/support/scratch';

export const RELEASES = path.join(ROOT, 'test/fixtures/releases');

export const readJson = (...parts) => JSON.parse(fs.readFileSync(path.join(...parts), 'utf8'));

const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
const setOf = (names) => Object.fromEntries(names.map((name) => [name, true]));
const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));

export function fairclust(checkout, cwd, args) {
  const { bin } = readJson(checkout, 'package.json');
  return node(cwd, path.join(checkout, bin.fairclust), ...args);
}

/** Lists of names are objects here, so that a later version may add to them in any place. */
export const SURFACES = {
  'library exports'(checkout) {
    const library = createRequire(path.join(checkout, 'package.json'))('fair-clustering');
    return mapValues(library, (value) => typeof value);
  },
  'editor commands'(checkout) {
    const { commands } = readJson(checkout, 'package.json').contributes;
    return setOf(commands.map(({ command }) => command));
  },
  settings(checkout) {
    const { configuration } = readJson(checkout, 'package.json').contributes;
    return Object.assign({}, ...[configuration].flat().map((part) => settingOf(part).properties));
  },
  'commands and flags'(checkout) {
    const help = (...command) => fairclust(checkout, checkout, [...command, '--help']).stdout;
    const commands = [...help().matchAll(/^ {2}(\w+) \[options\]/gm)].map(([, name]) => name);
    return mapValues(setOf(commands), (_, command) => flagsIn(help(command)));
  },
  'problem codes'(checkout) {
    const rules = fs.readFileSync(path.join(checkout, 'docs/rules.md'), 'utf8');
    return setOf([...rules.matchAll(/^#+ `([\w-]+)`$/gm)].map(([, code]) => code));
  },
  'keys of files'(checkout) {
    return mapValues(setOf(['instance', 'clustering']), (_, kind) =>
      setOf(Object.keys(readJson(checkout, `media/schemas/${kind}.schema.json`).properties)),
    );
  },
};

function settingOf({ type, default: byDefault, enum: choices, properties }) {
  return {
    type,
    default: byDefault,
    choices: choices && setOf(choices),
    properties: properties && mapValues(properties, settingOf),
  };
}

function flagsIn(help) {
  const entries = help.split(/\n\n|\n(?= {2}-)/).filter((entry) => /^ {2}-/.test(entry));
  return Object.fromEntries(
    entries.map((entry) => {
      const choices = /choices:((?:\s+"[^"]+",?)+)/.exec(entry)?.[1].match(/[\w-]+/g);
      const byDefault = /default:\s+"?([\w.-]+)"?\)/.exec(entry)?.[1];
      return [/--[\w-]+/.exec(entry)[0], { choices: choices && setOf(choices), byDefault }];
    }),
  );
}

/** Compiles a release's program against the checkout's types, and gives what it prints. */
export function runProgram(checkout, release) {
  const project = scratch();
  const installed = path.join(project, 'node_modules/fair-clustering');
  for (const part of ['package.json', 'dist']) {
    fs.cpSync(path.join(checkout, part), path.join(installed, part), { recursive: true });
  }
  fs.copyFileSync(path.join(release, 'program.mts'), path.join(project, 'program.mts'));
  const tsc = path.join(ROOT, 'node_modules/typescript/bin/tsc');
  succeeded(
    node(project, tsc, ...'--strict --module nodenext --lib es2022 program.mts'.split(' ')),
  );
  return JSON.parse(succeeded(node(project, 'program.mjs')));
}

function succeeded({ status, stdout, stderr }) {
  if (status !== 0) throw new Error(stdout + stderr);
  return stdout;
}

/** Runs a command line among a release's files, and gives the exit code and the output to keep. */
export function runCommand(checkout, release, command) {
  const args = command.split(' ');
  const { status, stdout } = fairclust(checkout, path.join(release, 'files'), args);
  if (args.includes('csv')) return { status, columns: stdout.split(/\r?\n/)[0].split(',') };
  if (!stdout.startsWith('{')) return { status };
  const output = JSON.parse(stdout, (key, value) =>
    Object.hasOwn(LASTING, key) ? LASTING[key](value, args) : value,
  );
  return { status, output };
}

const typeOf = (value) => (Array.isArray(value) ? `${typeof value[0]}[]` : typeof value);
const byKey = (list, keyOf) => Object.fromEntries(list.map((entry) => [keyOf(entry), entry]));
const slashes = (file) => file.replaceAll('\\', '/');

/** What lasts of a field whose value may change: wording, one of equal witnesses, a heuristic. */
const LASTING = {
  message: typeOf,
  reason: typeOf,
  text: typeOf,
  semanticVersion: typeOf,
  line: typeOf,
  column: typeOf,
  region: (region) => mapValues(region, typeOf),
  relatedLocations: typeOf,
  originalUriBaseIds: typeOf,
  coalition: ({ rows, ids }) => ({ rows: typeOf(rows), ids: typeOf(ids) }),
  labels: (labels, [command]) => (command === 'repair' ? typeOf(labels) : labels),
  path: slashes,
  instance: (file) => path.posix.basename(slashes(file)),
  problems: (problems) => byKey(problems, ({ code }) => code),
  rules: (rules) => byKey(rules, ({ id }) => id),
  results: (results) => byKey(results, ({ ruleId }) => ruleId),
  rows: (rows, [command]) =>
    command === 'compare'
      ? mapValues(
          byKey(rows, ({ name, k }) => `${name} ${k}`),
          (row) => (row.name.startsWith('repaired') ? { trials: row.trials } : row),
        )
      : rows,
};
