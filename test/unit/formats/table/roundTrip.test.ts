import assert from 'node:assert/strict';
import fc from 'fast-check';
import { InputError } from '../../../../src/formats/problem';
import { readInstance, rowsOf } from '../memoryFiles';

const value = fc.oneof(
  fc.integer({ min: -3, max: 12 }),
  fc.integer({ min: -99_999, max: 99_999 }).map((digits) => digits / 1000),
  fc.integer({ min: 0, max: 999 }).map((digits) => digits / 10),
);
const tables = fc.integer({ min: 2, max: 5 }).chain((width) =>
  fc.array(fc.array(value, { minLength: width, maxLength: width }), {
    minLength: 5,
    maxLength: 12,
  }),
);

const dialects = fc.record({
  separator: fc.constantFrom(',', ', ', ';', '\t', '|', ' ', '   '),
  decimal: fc.constantFrom('.', ','),
  quoting: fc.constantFrom('needed', 'text', 'all'),
  header: fc.constantFrom(undefined, 'x', 'width in cm '),
  rowName: fc.constantFrom(undefined, '', 'p', 'Sample ', 'Doe, J. '),
  corner: fc.constantFrom('', 'name'),
  title: fc.constantFrom([], ['Survey'], ['Survey of 2024, spring', ''], ['# made today']),
  lineEnd: fc.constantFrom('\n', '\r\n'),
});

function write(rows, { separator, decimal, quoting, header, rowName, corner, title, lineEnd }) {
  const cell = (text, isText) => {
    const isNeeded = text.includes(separator[0]) || (text === '' && separator[0] === ' ');
    return isNeeded || quoting === 'all' || (quoting === 'text' && isText) ? `"${text}"` : text;
  };
  const named = (name, cells) =>
    (rowName === undefined ? cells : [cell(name, true), ...cells]).join(separator);
  const names = header
    ? [
        named(
          corner,
          rows[0].map((_, at) => cell(header + at, true)),
        ),
      ]
    : [];
  const body = rows.map((row, at) =>
    named(
      `${rowName}${at + 1}`,
      row.map((number) => cell(String(number).replace('.', decimal), false)),
    ),
  );
  return [...title, ...names, ...body].join(lineEnd);
}

describe('a table in any dialect', () => {
  it('is read as written, or draws a warning or an error, and nearly always the first', async () => {
    const numRuns = Number(process.env.FUZZ_RUNS ?? 1000);
    let doubts = 0;
    const property = fc.asyncProperty(tables, dialects, async (rows, dialect) => {
      const text = write(rows, dialect);
      const instance = await readInstance({ points: 'p.txt' }, { 'p.txt': text }).catch((error) => {
        if (!(error instanceof InputError)) throw error;
      });
      const isRight = instance && JSON.stringify(rowsOf(instance)) === JSON.stringify(rows);
      if (isRight) return;
      doubts++;
      assert.ok(!instance || instance.notes.some(({ severity }) => severity === 'warning'), text);
    });
    await fc.assert(property, { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns });
    assert.ok(doubts < 0.02 * numRuns, `${doubts} of ${numRuns} were not read`);
  });
});
