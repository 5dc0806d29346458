import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { selectAgents } from '../../../src/core/agents';
import { audit } from '../../../src/core/audit/audit';
import { loadClustering } from '../../../src/formats/loadClustering';
import { NOISE } from '../../../src/formats/model';
import { folderContents, memoryFiles, refusal, uriOf } from './memoryFiles';

const folder = path.join(__dirname, '../../fixtures/files');
const cases = JSON.parse(fs.readFileSync(path.join(folder, 'expected.json'), 'utf8'));

describe('files as tools write them', () => {
  for (const { name, expect, error, note } of cases) {
    const load = () =>
      loadClustering(
        uriOf('case.clustering.json'),
        memoryFiles(folderContents(path.join(folder, name))),
      );

    it(error ? `refuses ${name}` : `gives the known factors for ${name}`, async () => {
      if (error) return assert.match((await refusal(load())).message, new RegExp(error, 'i'));
      const { instance, labels, k, notes } = await load();
      const rows = [...labels.keys()].filter((row) => labels[row] !== NOISE);
      const { factors } = audit(
        selectAgents(instance.agents, rows),
        rows.map((row) => labels[row]),
        { k },
      );
      assert.equal(factors.length, 4);
      for (const { criterion, loss, lower } of factors) {
        const expected = expect[`${criterion}/${loss}`];
        assert.ok(
          Math.abs(lower / expected - 1) < 1e-5,
          `${criterion}/${loss}: ${lower}, not ${expected}`,
        );
      }
      if (note) assert.match(notes.map(({ message }) => message).join(), new RegExp(note, 'i'));
      assert.deepEqual(
        notes.filter(({ severity }) => severity === 'warning'),
        [],
      );
    });
  }
});
