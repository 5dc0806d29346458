import assert from 'node:assert/strict';
import { pathBetween } from '../../../src/jobs/pathBetween';

describe('pathBetween', () => {
  for (const [from, to, expected] of [
    ['file:///a/out.json', 'file:///a/in.json', 'in.json'],
    ['file:///a/b/out.json', 'file:///a/my%20data/100%25%23.csv', '../my data/100%#.csv'],
    ['file:///c%3A/a/out.json', 'file:///C:/a/in.json', 'in.json'],
    ['file:///d:/a/out.json', 'file:///c%3A/a/in.json', 'c:/a/in.json'],
    ['file:///c:/out.json', 'file://server/share/in.json', '//server/share/in.json'],
    ['vscode-remote://ssh%2Bbox/a/out.json', 'vscode-remote://ssh%2Bbox/in.json', '../in.json'],
    [undefined, 'file:///a/in.json', '/a/in.json'],
  ]) {
    it(`names ${to} from ${from} as ${expected}`, () => {
      assert.equal(pathBetween(from, to), expected);
    });
  }
});
