import assert from 'node:assert/strict';
import { namesOf, readClustering, readInstance, refusal, rowsOf } from '../memoryFiles';

const read = (text, key = 'points') => readInstance({ [key]: 'p.txt' }, { 'p.txt': text });

describe('formats that declare their layout', () => {
  const files = {
    'ARFF from Weka':
      "% Made today\n@RELATION 'a b'\n\n@ATTRIBUTE Instance_number NUMERIC\n@ATTRIBUTE 'rim size' REAL\n@ATTRIBUTE y\tinteger\n@ATTRIBUTE zip string\n@ATTRIBUTE Cluster{a,'b, c'}\n\n@DATA\n% first\n0,1.5,2,'it\\'s',a\n1,3,4,12,'b, c'\n%\n2, 5, 6, ?, a\n",
    "Orange's .tab":
      'x\ty\tCluster\tSilhouette\nc\tcontinuous\tC1 C2\tc\n\t\tmeta\tmeta\n1.5\t2\tC1\t0.5\n3\t4\tC2\t0.6\n5\t6\tC1\t0.7\n',
    "Orange's .csv without roles": 'x,y\r\ncontinuous,continuous\r\n,\r\n1.5,2\r\n3,4\r\n5,6\r\n',
    TSPLIB:
      'NAME : a3\nTYPE : TSP\nDIMENSION : 3\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n 1 1.5 2\n 2 3 4\n 3 5 6\nEOF\n',
  };
  for (const [name, text] of Object.entries(files)) {
    it(`reads ${name}, and says so`, async () => {
      const instance = await read(text);
      assert.deepEqual(rowsOf(instance).flat(), [1.5, 2, 3, 4, 5, 6]);
      assert.match(instance.notes[0].message, /^Read as .*, with rows on lines \d+ to \d+/);
      assert.ok(instance.notes.every(({ severity }) => severity === 'information'));
    });
  }

  it('reads a SIPU partition as labels', async () => {
    const files = { 'l.pa': 'VQ PARTITIONING 2.0\n2\n3\n# Ground truth\n-------------\n1\n2\n1\n' };
    assert.deepEqual(namesOf(await readClustering({ points: [1, 2, 3], labels: 'l.pa' }, files)), [
      '1',
      '2',
      '1',
    ]);
  });

  it("warns that TSPLIB's own distance is not applied", async () => {
    const { notes } = await read(files.TSPLIB.replace('EUC_2D', 'GEO'));
    assert.match(notes.find(({ severity }) => severity === 'warning').message, /GEO/);
  });

  const foreign = [
    [
      /ARFF with sparse.*dense/,
      '@relation r\n@attribute a real\n@attribute b real\n@data\n{1 2.5}\n',
    ],
    [/TSPLIB/, 'NAME: a\nDIMENSION: 3\nEDGE_WEIGHT_SECTION\n0 1 0 2 3 0\nEOF', 'distances'],
    [/LIBSVM.*dense/, '1 1:0.5 3:2\n0 2:1.5 3:1\n'],
    [/Matrix Market/, '%%MatrixMarket matrix coordinate real general\n2 2 2\n1 1 0.5\n2 2 1.5\n'],
    [/GML/, 'graph [\n  node [\n    id 0\n  ]\n]', 'edges'],
    [/GraphML/, '<?xml version="1.0"?>\n<graphml></graphml>', 'edges'],
    [/Pajek/, '*vertices 2\n1 a\n2 b\n*edges\n1 2 1.0', 'edges'],
  ];
  for (const [name, text, key] of foreign) {
    it(`refuses ${name.source} by name`, async () => {
      const { code, message } = await refusal(read(text, key));
      assert.equal(code, 'unsupported-format');
      assert.match(message, name);
    });
  }

  it('gets past a banner of many signs', async () => {
    assert.deepEqual(rowsOf(await read(`${'# '.repeat(60)}\n1.5,2\n3,4`)).flat(), [1.5, 2, 3, 4]);
  });

  it('does not take times of day for sparse vectors', async () => {
    assert.deepEqual(rowsOf(await read('5 10:30 12:45\n7 11:30 13:15\n')), [[5], [7]]);
  });
});
