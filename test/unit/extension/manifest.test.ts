import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import manifest from '../../../package.json';
import { TABLE_EXTENSIONS } from '../../../src/extension/fileKinds';

const { commands, configuration, jsonValidation, menus, walkthroughs } = manifest.contributes;
const steps = walkthroughs.flatMap((walkthrough) => walkthrough.steps);

/** The first two cells of each table row under a heading of docs/editor.md. */
function documented(heading: string) {
  const sections = readFileSync('docs/editor.md', 'utf8').split('\n## ');
  const rows = sections.find((section) => section.startsWith(heading))?.match(/^\|.*/gm) ?? [];
  return rows.slice(2).map((row) =>
    row
      .replaceAll('`', '')
      .split(/\s*\|\s*/)
      .slice(1, 3),
  );
}

describe('the manifest', () => {
  it('has the commands that docs/editor.md lists', () => {
    assert.deepEqual(
      documented('Commands'),
      commands.map(({ title, command }) => [title, command]),
    );
  });

  it('has the settings and defaults that docs/editor.md lists', () => {
    const settings = Object.entries(configuration.properties);
    assert.deepEqual(
      documented('Settings'),
      settings.map(([name, setting]) => [name, JSON.stringify(setting.default)]),
    );
  });

  it('scopes every setting to a folder', () => {
    for (const { scope } of Object.values(configuration.properties))
      assert.equal(scope, 'resource');
  });

  it('names only declared commands in menus and in the walkthrough', () => {
    const named = [
      ...Object.values(menus).flatMap((items) => items.flatMap(({ command }) => command ?? [])),
      ...steps.flatMap(({ description }) => description.match(/fairClustering\.\w+/g) ?? []),
    ];
    const declared = commands.map(({ command }) => command);
    assert.deepEqual(
      named.filter((command) => !declared.includes(command)),
      [],
    );
  });

  it('offers its commands on the data files that the pickers list', () => {
    const patterns = Object.values(menus)
      .flat()
      .flatMap((item) => /=~ \/(.*csv.*)\/i/.exec('when' in item ? item.when : '')?.[1] ?? []);
    assert.ok(patterns.length > 0);
    for (const pattern of patterns) {
      assert.deepEqual(
        TABLE_EXTENSIONS.filter((ending) => !new RegExp(pattern).test(`a.${ending}`)),
        [],
      );
    }
  });

  it('names only files that exist', () => {
    const files = [
      manifest.icon,
      ...jsonValidation.map(({ url }) => url),
      ...steps.map(({ media }) => media.markdown),
    ];
    assert.deepEqual(
      files.filter((file) => !existsSync(file)),
      [],
    );
  });
});
