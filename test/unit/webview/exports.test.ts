import assert from 'node:assert/strict';
import Papa from 'papaparse';
import { groupCsv } from '../../../webview/export/csv';
import { svgOf } from '../../../webview/export/pictures';
import { sheetOf } from '../../../webview/export/sheet';
import { groupFigure } from '../../../webview/groupFigure';
import { WHOLE } from '../../../webview/plot/viewport';
import { evaluationOf, viewOf } from './fixtures';

describe('the SVG export', () => {
  const theme = { fontFamily: '"Segoe UI", sans-serif', colorOf: (color) => `${color}-colour` };
  const size = { width: 600, height: 400 };
  const svg = (view, emphasis = {}, camera = WHOLE) =>
    svgOf(sheetOf(groupFigure(view, emphasis), size, camera), theme);
  const markerCount = (text) => text.match(/<use /g).length;
  const view = viewOf(['p', 'q', 'r', 's', 't']);
  const group = { source: 'coalition', rows: Int32Array.of(0, 1) };

  it('has every point, the legend, the axes and the caption', () => {
    const text = svg(view);
    assert.equal(markerCount(text), 5 + 2);
    for (const label of [
      'a (3)',
      'b (2)',
      'x →',
      '↑ y',
      'Not a projection: these are the data’s two columns.',
    ]) {
      assert.ok(text.includes(`>${label}</text>`), label);
    }
    assert.ok(text.includes('font-family="&#34;Segoe UI&#34;, sans-serif"'));
  });

  it('outlines the group now, and makes it a cluster once it has left', () => {
    assert.match(svg(view, { group }), />A group of 2 that would leave<[^]*stroke-dasharray/);
    assert.match(svg(view, { group, hasLeft: true }), />New cluster \(2\)<[^]*>a \(3 → 2\)</);
  });

  it('says when the group is the core’s', () => {
    assert.match(svg(view, { group: { ...group, criterion: 'core' } }), /would leave \(core\)</);
  });

  it('leaves out the points that the camera does not see', () => {
    assert.equal(markerCount(svg(view, {}, { zoom: 8, x: -3.7, y: -3.4 })), 1 + 2);
  });

  it('keeps ids and names as text, and holds no character that XML forbids', () => {
    const text = svg(viewOf(['<script>', 'a&b\u0000', '\ud800'], ['</text><image/>', '"><a>']));
    const tags = new Set(Array.from(text.matchAll(/<\/?([^\s/>]+)/g), ([, tag]) => tag));
    assert.deepEqual([...tags].sort(), ['clipPath', 'defs', 'g', 'path', 'svg', 'text', 'use']);
    assert.ok(text.includes('>&#60;script&#62;<') && text.includes('>a&#38;b\\u0000<'));
    assert.ok(!text.includes('\u0000') && !text.includes('\ud800'));
  });
});

describe('the CSV export', () => {
  const parse = (text) => Papa.parse<string[]>(text, { skipEmptyLines: true }).data;

  it('lists each member at full precision, and marks the limiting one', () => {
    const evaluation = evaluationOf([1, 2], [1, Infinity], [0.3, 2]);
    assert.deepEqual(parse(groupCsv(viewOf(['p', 'Zoë, "Z"', 'r']), evaluation)), [
      [
        'row',
        'id',
        'cluster',
        'maximum_loss_now',
        'maximum_loss_in_group',
        'gain',
        'limits_factor',
      ],
      ['1', 'Zoë, "Z"', 'b', '1', '0.3', String(1 / 0.3), 'true'],
      ['2', 'r', 'a', 'Infinity', '2', 'Infinity', 'false'],
    ]);
  });

  it('keeps a cell that begins like a formula as text', () => {
    for (const text of ['=1+1', '+1', '-1+2', '@SUM(A1)', '\t=1', '\r=1', ' =1', '=1\n+2']) {
      const [, row] = parse(groupCsv(viewOf([text], [text]), evaluationOf([0], [2], [1])));
      assert.deepEqual(row.slice(1, 3), [`'${text}`, `'${text}`]);
    }
  });
});
