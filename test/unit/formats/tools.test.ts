import assert from 'node:assert/strict';
import path from 'node:path';
import { folderContents, readClustering, readInstance, rowsOf } from './memoryFiles';

// The data set that test/fixtures/tools/generate.py and generate.R save.
const points = [
  [0.5, -2.25],
  [1, 3],
  [2.75, 0.125],
  [-4.5, 8],
  [10.25, 7.5],
  [6, -1.75],
  [3.5, 12],
];
const ids = ['Åse', 'bo', 'cy, jr', '007', 'New York', 'say "hi"', 'NA'];
const distances = points.map(([x, y]) => points.map(([u, v]) => Math.hypot(x - u, y - v)));

const filesIn = (folder) =>
  Object.entries(folderContents(path.join(__dirname, '../../fixtures/tools', folder)));

describe('what pandas, NumPy, SciPy, R, DuckDB and networkx write', () => {
  for (const [source, expected] of Object.entries({ points, distances, edges: distances })) {
    for (const [name, bytes] of filesIn(source)) {
      it(`${source} in ${name}`, async () => {
        const instance = await readInstance({ [source]: name }, { [name]: bytes });
        const rounded = (rows) => rows.map((row) => row.map((value) => value.toFixed(3)));
        assert.deepEqual(rounded(rowsOf(instance)), rounded(expected));
        if (name.includes('-named')) assert.deepEqual(instance.ids, ids);
      });
    }
  }

  for (const [name, bytes] of filesIn('labels')) {
    it(`labels in ${name}`, async () => {
      const { labels, joinedBy } = await readClustering(
        { points, ids, labels: name },
        { [name]: bytes },
      );
      assert.deepEqual(
        Array.from(labels, (label) => labels.indexOf(label)),
        [0, 0, 2, 2, 4, 4, 0],
      );
      assert.equal(joinedBy, /-named|shuffled/.test(name) ? 'id' : 'position');
    });
  }
});
