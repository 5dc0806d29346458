import assert from 'node:assert/strict';
import { namesOf, readClustering, readInstance, refusal, rowsOf } from '../memoryFiles';

const read = (text, keys = {}) => readInstance({ points: 'p.csv', ...keys }, { 'p.csv': text });
const plain = 'x,y\n1.5,2\n3,4.25\n5,6\n';
const rows = [
  [1.5, 2],
  [3, 4.25],
  [5, 6],
];

describe('delimited tables', () => {
  const layouts = {
    'old Mac line ends': plain.replaceAll('\n', '\r'),
    'pipes with padding': 'x | y\n1.5 | 2\n3 | 4.25\n5 | 6',
    'a declared separator': `sep=:\n${plain.replaceAll(',', ':')}`,
    'decimal commas between spaces': 'x y\n1,5 2\n3 4,25\n5 6',
    'decimal commas without a header': '1,5;2\n3;4,25\n5;6',
    'PowerShell’s type line': `#TYPE System.Management.Automation.PSCustomObject\n${plain.replace(/[^,\n]+/g, '"$&"')}`,
    'a padded title': `Survey,\nExported,2024\n,\n${plain}`,
    'a title as wide as the table': `Survey,spring\n\n${plain}`,
    'a title and no header': 'Survey\n1.5,2\n3,4.25\n5,6',
    'a title above columns of spaces': `Spring survey\n\n${plain.replaceAll(',', '  ')}`,
    'empty columns around it': ',Title,,\n,x,y,\n,1.5,2,\n,3,4.25,\n,5,6,\n',
    'separators that end only the data': 'x,y\n1.5,2,\n3,4.25,\n5,6,\n',
    'comments among the rows': '#made today\nx,y\n1.5,2\n# 7,7\n3,4.25\n5,6\n#end',
    'ids that begin like comments': '#,x,y\n#1,1.5,2\n#2,3,4.25\n#3,5,6',
    'semicolons inside text': 'tags,x,y\na;b,1.5,2\na;b,3,4.25\nc;d,5,6',
    'a line break inside quotes': 'name,x,y\n"a\nb",1.5,2\nc,3,4.25\nd,5,6',
    'years as column names': 'Country,2019,2020\nA,1.5,2\nB,3,4.25\nC,5,6',
    'names that end in a number, between tabs':
      'Sample 1\t1.5\t2\nSample 2\t3\t4.25\nSample 3\t5\t6',
    'numbered columns with a comment above and separators behind':
      '# Source: survey\n0,1,\n1.5,2.0,\n3.0,4.25,\n5.0,6.0,',
    'quoted numbers as column names': '"1","2"\n1.5,2\n3,4.25\n5,6',
    'numbered columns beside named rows': 'city,1,2\nA,1.5,2.0\nB,3.0,4.25\nC,5.0,6.0',
    'wavelengths as column names': ',400.5,410.5\n0,1.5,2\n1,3,4.25\n2,5,6',
    'UTF-16 without a mark': Buffer.from(plain, 'utf16le'),
    'big-endian UTF-16': Buffer.from(`\ufeff${plain}`, 'utf16le').swap16(),
  };
  for (const [name, text] of Object.entries(layouts)) {
    it(`reads ${name}`, async () => assert.deepEqual(rowsOf(await read(text)), rows));
  }

  it('reads grouped thousands where the file shows which mark is which', async () => {
    const expected = [
      [1234.5, 1],
      [2000, -2],
    ];
    for (const text of [
      'x,y\n"1,234.5",1\n"2,000",−2',
      'x;y\n1.234,5;1\n2.000;-2',
      'x;y\n1 234,5;1\n2 000;-2',
    ]) {
      assert.deepEqual(rowsOf(await read(text)), expected);
    }
  });

  it('asks which mark is decimal when nothing tells, and takes the answer', async () => {
    const text = 'x\ty\n1,234\t1\n2,500\t2';
    const { at, message } = await refusal(read(text));
    assert.equal(at, 'p.csv:2:1');
    assert.match(message, /line 2 is "1,234".*"decimal"/);
    assert.deepEqual(rowsOf(await read(text, { decimal: ',' }))[0], [1.234, 1]);
    assert.deepEqual(rowsOf(await read(text, { decimal: '.' }))[0], [1234, 1]);
  });

  it('warns of points that may group thousands in a file with semicolons', async () => {
    assert.match((await read('x;y\n1.234;2\n2.500;3')).notes[0].message, /"decimal"/);
    assert.deepEqual((await read('x;y\n1.234;2\n0.500;3')).notes, []);
  });

  it('reads one column of decimal commas as one column', async () => {
    assert.deepEqual(rowsOf(await read('"x"\n1,5\n1,25\n3')), [[1.5], [1.25], [3]]);
    assert.deepEqual(rowsOf(await read(`a;b;c;x${'\np;q;r;1,5'.repeat(20)}`))[0], [1.5]);
    assert.deepEqual(rowsOf(await read('1,5\n1,25', { decimal: ',' })), [[1.5], [1.25]]);
  });

  it('decodes Windows-1252 with a note, and another code page when told', async () => {
    const bytes = Buffer.from('id,x\n\x80\x9c,1\n\xb3,2', 'latin1');
    const guessed = await read(bytes);
    assert.deepEqual(guessed.ids, ['€œ', '³']);
    assert.match(guessed.notes[0].message, /Windows-1252/);
    assert.deepEqual((await read(bytes, { encoding: 'windows-1250' })).ids, ['€ś', 'ł']);
  });

  it('keeps UTF-8 that has one stray byte', async () => {
    const bytes = Buffer.concat([
      Buffer.from('id,x\nZoë,1\nÅse,2\nb'),
      Buffer.from([0xff]),
      Buffer.from(',3'),
    ]);
    assert.deepEqual((await read(bytes)).ids, ['Zoë', 'Åse', 'b\ufffd']);
  });

  it('warns when a first row of 0, 1 could be either header or point', async () => {
    const text = '0,1\n2,3\n5,4';
    const instance = await read(text);
    assert.equal(instance.agents.size, 3);
    assert.equal(instance.notes[0].severity, 'warning');
    assert.equal((await read(text, { header: true })).agents.size, 2);
    assert.deepEqual((await read(text, { header: false })).notes, []);
  });

  it('reads a full row that begins like a comment, wherever it stands', async () => {
    for (const name of ['# 1 seller', '% change', '##ing', '// x', '#TYPE a']) {
      for (const header of ['', 'name,x,y\n']) {
        for (const at of [0, 1, 2]) {
          const ids = ['a', 'b', 'c'].with(at, name);
          const instance = await read(header + rows.map((row, i) => [ids[i], ...row]).join('\n'));
          assert.deepEqual([instance.ids, rowsOf(instance)], [ids, rows]);
        }
      }
    }
    assert.deepEqual(rowsOf(await read('# 1,1.5,2\n# 2,3,4.25\n# 3,5,6')), rows);
    assert.deepEqual(rowsOf(await read('the 1.5 2\n# 3 4.25\n% 5 6')), rows);
  });

  it('tells a label that begins like a comment by the number of points', async () => {
    const labelsIn = async (text) =>
      namesOf(await readClustering({ points: [1, 2, 3], labels: 'l.csv' }, { 'l.csv': text }));
    assert.deepEqual(await labelsIn('# made today\na\nb\na\n# end'), ['a', 'b', 'a']);
    assert.deepEqual(await labelsIn('cluster\na\n# 1\na'), ['a', '# 1', 'a']);
    assert.deepEqual(await labelsIn('# 1\na\n# 1'), ['# 1', 'a', '# 1']);
  });

  it('offers to skip rows that may have been commented out', async () => {
    const text = 'name,x,y\na,1.5,2\n# old,9,9\nb,3,4.25\nc,5,6';
    const [{ severity, fix }] = (await read(text)).notes;
    assert.equal(severity, 'warning');
    assert.deepEqual(rowsOf(await read(text, fix.keys)), rows);
  });

  it('takes a mark before a quoted name for a comment', async () => {
    assert.deepEqual(
      rowsOf(await read('"","x","y"\n"1",1.5,2\n# "2",9,9\n"3",3,4.25\n"4",5,6')),
      rows,
    );
  });

  it('reports every line that it skips', async () => {
    const text = 'Survey\n# today\nx,y\n1.5,2\n\n# 7,7\n,\n3,4.25\nx,y\n5,6\n#end\n\n';
    const instance = await read(text);
    assert.deepEqual(rowsOf(instance), rows);
    assert.deepEqual(instance.notes.map(({ message }) => message).sort(), [
      'Skipped 1 line (1) above the table as a title: "Survey".',
      'Skipped 1 line (9) that repeats the header: "x,y".',
      'Skipped 2 lines (5, 7) with only empty cells.',
      'Skipped 3 lines (2, 6, 11) as a comment: "# today".',
    ]);
    const [damaged] = (await read('name,x,y\na,1.5,2\n#2,3\nb,3,4.25\nc,5,6')).notes;
    assert.equal(damaged.severity, 'warning');
  });

  it('keeps the sign that begins a name in the header', async () => {
    const columnsOf = async (name, keys?) =>
      (await read(plain.replace('x', name), keys)).reading.columns;
    assert.deepEqual(await columnsOf('# of visits'), ['# of visits', 'y']);
    assert.deepEqual(await columnsOf('% change'), ['% change', 'y']);
    assert.deepEqual(await columnsOf('# x'), ['x', 'y']);
    for (const name of ['# visits', 'visits']) {
      assert.deepEqual(await columnsOf('# visits', { columns: [name] }), [name]);
    }
    assert.deepEqual(rowsOf(await read(plain.replace('x', '# of visits'), { header: true })), rows);
  });

  it('takes a backslash as an escape only where the quotes need it', async () => {
    const cells = {
      '"{""t"": ""say \\""hi\\"", ok""}"': '{"t": "say \\"hi\\", ok"}',
      '"{\\"a\\":\\"b\\",\\"c\\":1}"': '{"a":"b","c":1}',
      '"C:\\"': 'C:\\',
    };
    for (const [written, id] of Object.entries(cells)) {
      assert.deepEqual((await read(`id,x\n${written},1\n"b",2`)).ids, [id, 'b']);
    }
  });

  const faults = [
    ['a short row', 'x,y\n1,2\n3\n5,6', 'ragged-row', '3:1'],
    ['a long row', 'x,y\n1,2\n3,4,5\n5,6', 'ragged-row', '3:1'],
    ['a short first row', '1.5\n1,2\n3,4\n5,6', 'ragged-row', '1:1'],
    ['a header that is too long', 'x,y,z\n1,2\n3,4\n5,6', 'ragged-row', '2:1'],
    ['a header that lacks a name', 'x,y\n1.5,2,3\n4.5,5,6\n7,8,9', 'ambiguous-data', '1:1'],
    ['a word in the first row', '1.5,oops\n3,4\n5,6', 'not-a-number', '1:5'],
    [
      'a word beside whole numbers in the first row',
      '7,8,oops\n3,4,5\n5,6,7',
      'not-a-number',
      '1:5',
    ],
    ['a row of words below the header', 'x,y\nfoo,bar\n3,4\n5,6', 'not-a-number', '2:1'],
    ['a first cell that is empty', ',2.5\n3,4\n5,6', 'missing-value', '1:1'],
    ['a first cell that is empty among whole numbers', ',2\n3,4\n5,6', 'missing-value', '1:1'],
    ['a first row of NA', 'NA,NA\n3,4\n5,6', 'missing-value', '1:1'],
    ['a column that is mostly text', 'x,y\n1,low\n2,low\n3,7', 'not-a-number', '2:3'],
    ['a column that is all empty', 'x,y\n1,\n2,\n3,', 'missing-value', '2:3'],
    ['a column of mixed units', 'x,y\n1,5kg\n2,7g\n3,9kg', 'not-a-number', '2:3'],
    ['a missing value alone on its line', 'x\n1\n""\n3', 'missing-value', '3:1'],
    ['a point among decimal commas', 'x;y\n1,5;2,5\n5.749;4,25', 'not-a-number', '3:1'],
    ['an infinite coordinate', 'x,y\n1,2\n3,inf', 'invalid-point', '3:3'],
    ['a quote that swallows rows', 'n,x\n"a,1\nb,2\n"c",3\nd,4', 'invalid-syntax', '2:1'],
    ['a file that ends inside quotes', 'n,x\na,1\nb,2\n"c', 'incomplete-file', '4:1'],
    ['a header alone', 'x,y\n', 'incomplete-file', '1:1'],
    ['two columns of one name', 'x,x\n1,2\n3,4', 'duplicate-key', '1:1'],
    ['an id that stands twice', 'id,x\na,1\nb,2\na,3', 'duplicate-id', '4:1'],
    ['a table of text', 'a,b\nc,d\ne,f', 'no-features', '1:1'],
    ['a Feather file', 'ARROW1\0\0', 'unsupported-format', '1:1'],
  ];
  for (const [name, text, code, at] of faults) {
    it(`refuses ${name}`, async () => {
      const problem = await refusal(read(text));
      assert.deepEqual([problem.code, problem.at], [code, `p.csv:${at}`], problem.message);
    });
  }
});
