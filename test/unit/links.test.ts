import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { ROOT } from './jobs/support/scratch';

const anchorsOf = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

function isBroken(page, link) {
  const [target, anchor] = link.split('#');
  const file = target ? path.resolve(path.dirname(page), target) : page;
  return !existsSync(file) || (anchor !== undefined && !anchorsOf(file).includes(anchor));
}

describe('the manual', () => {
  const pages = globSync(['*.md', 'docs/*.md', 'examples/*.md'], { cwd: ROOT, absolute: true });
  const linksIn = (page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!\w+:)([^)]+)\)/g)].map(([, link]) => link);

  it('links only to files and headings that exist', () => {
    const broken = pages.flatMap((page) =>
      linksIn(page)
        .filter((link) => isBroken(page, link))
        .map((link) => `${page}: ${link}`),
    );
    assert.deepEqual(broken, []);
  });

  it('lists every page in the README', () => {
    const listed = linksIn(path.join(ROOT, 'README.md'));
    const manual = globSync('docs/*.md', { cwd: ROOT });
    assert.ok(manual.length > 0);
    assert.deepEqual(
      manual.filter((page) => !listed.includes(page)),
      [],
    );
  });
});
