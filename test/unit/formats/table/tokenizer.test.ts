import assert from 'node:assert/strict';
import fc from 'fast-check';
import Papa from 'papaparse';
import { Tokenizer } from '../../../../src/formats/table/delimited/tokenizer';
import { readInstance, rowsOf } from '../memoryFiles';

const settings = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 1000),
};

const awkward = fc.constantFrom(...'"\\,;|\t\n #%/\'', '\r\n', '# ', '% ', '##', '// ', '\\"', '1');
const text = fc
  .array(fc.oneof(awkward, awkward, fc.string({ unit: 'grapheme', maxLength: 3 })), {
    maxLength: 5,
  })
  .map((pieces) => pieces.join(''));
const dialects = fc.record({
  delimiter: fc.constantFrom(',', ';', '\t', '|'),
  newline: fc.constantFrom('\n', '\r\n'),
  quotes: fc.boolean(),
});

function tokenize(written, separator) {
  const tokenizer = new Tokenizer(written, { separator });
  const rows = [];
  for (let at = 0; at < written.length;) {
    const row = [];
    at = tokenizer.nextLine(tokenizer.row(at, (cell) => row.push(tokenizer.field(cell).content)));
    rows.push(row);
  }
  return rows;
}

describe('cells of any text, written by papaparse', () => {
  it('are split as papaparse splits them, but for padding', () => {
    const tables = fc.array(fc.array(text, { minLength: 2, maxLength: 4 }), { minLength: 1 });
    const trimmed = (rows) => rows.map((row) => row.map((cell) => cell.trim()));
    const property = fc.property(tables, dialects, (rows, dialect) => {
      const written = rows.map((row) => Papa.unparse([row], dialect)).join(dialect.newline);
      const found = trimmed(tokenize(written, dialect.delimiter));
      assert.deepEqual(found, trimmed(Papa.parse(written, dialect).data));
      assert.deepEqual(found, trimmed(rows));
    });
    fc.assert(property, settings);
  });

  it('lose no row on the way to an instance', async () => {
    const tables = fc.array(fc.tuple(text, text), { minLength: 3, maxLength: 8 });
    const property = fc.asyncProperty(tables, dialects, async (notes, dialect) => {
      const points = notes.map((_, row) => [row + 0.5, row * row]);
      const data = notes.map(([before, after], row) => [before, ...points[row], after]);
      const written = Papa.unparse({ fields: ['note', 'x', 'y', 'remark'], data }, dialect);
      const keys = { points: 'p.csv', columns: ['x', 'y'] };
      assert.deepEqual(rowsOf(await readInstance(keys, { 'p.csv': written })), points);
    });
    await fc.assert(property, settings);
  });
});
