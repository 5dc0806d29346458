import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { applyEdits } from '../../../../src/formats/write/textEdit';
import { relinkJob } from '../../../../src/jobs/editor/relinkJob';
import { afterRenames } from '../../../../src/jobs/editor/renames';
import { runJob, uriIn } from '../support/runJob';
import { scratch } from '../support/scratch';

/** The text of `in/a.json` once `from` is renamed and its paths are updated. */
async function relinked(textIn, from, to) {
  const folder = scratch({ 'in/a.csv': 'x', 'in/a.csv.bak': 'x', 'data/b.csv': 'x' });
  const text = typeof textIn === 'function' ? textIn(folder) : textIn;
  writeFileSync(path.join(folder, 'in/a.json'), text);
  mkdirSync(path.dirname(path.join(folder, to)), { recursive: true });
  renameSync(path.join(folder, from), path.join(folder, to));
  const renames = [{ from: uriIn(folder, from), to: uriIn(folder, to) }];
  const formerUri = uriIn(folder, 'in/a.json');
  const uri = afterRenames(formerUri, renames);
  const edits = await runJob(relinkJob, { uri, formerUri, renames });
  return applyEdits(readFileSync(new URL(uri), 'utf8'), edits);
}

describe('the relink job', () => {
  it('updates a path wherever one can stand, and nothing else', async () => {
    for (const text of [
      '{ "labels": "PATH", // a.csv\n "title": "a.csv", "points":"PATH" }',
      '{ "instance": ["PATH"], "labels": ["a.csv", "b"] }',
      '{ "instance": { "edges": "PATH" }, "labels": { "path": "PATH", "column": "a.csv" } }',
      '{ "distances": "PATH", "labels": "a.csv.bak" }',
    ]) {
      const updated = await relinked(
        text.replaceAll('PATH', './a.csv'),
        'in/a.csv',
        'in/50% é.csv',
      );
      assert.equal(updated, text.replaceAll('PATH', '50% é.csv'));
    }
  });

  const TEXT = '{"points":"../data/b.csv","labels":"a.csv","instance":"absent.json"}';
  for (const [what, from, to, points, labels] of [
    ['a renamed folder', 'data', 'raw', '../raw/b.csv', 'a.csv'],
    ['the file itself, moved', 'in/a.json', 'a.json', 'data/b.csv', 'in/a.csv'],
    ['its own folder, moved', 'in', 'x/y', '../../data/b.csv', 'a.csv'],
    ['its own folder, renamed', 'in', 'out', '../data/b.csv', 'a.csv'],
  ]) {
    it(`follows ${what}`, async () => {
      const updated = JSON.parse(await relinked(TEXT, from, to));
      assert.deepEqual(updated, { points, labels, instance: 'absent.json' });
    });
  }

  it('keeps an absolute path absolute', async () => {
    const text = (folder) => JSON.stringify({ points: path.join(folder, 'in/a.csv') });
    const { points } = JSON.parse(await relinked(text, 'in/a.csv', 'in/c.csv'));
    assert.ok(path.isAbsolute(points) && points.endsWith('in/c.csv'), points);
  });
});
