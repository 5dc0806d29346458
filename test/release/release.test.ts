import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../unit/jobs/support/scratch';
import { readJson, RELEASES, runCommand, runProgram, SURFACES } from './surface';

/** Where `now` departs from `then`. An object may have gained keys, and a number rounding. */
function departures(then, now, place = '') {
  if (then !== null && typeof then === 'object' && now !== null && typeof now === 'object') {
    const canGrow = !Array.isArray(then) || place === '.columns';
    const keys = [...Object.keys(then), ...(canGrow ? [] : ['length'])];
    return keys.flatMap((key) => departures(then[key], now[key], `${place}.${key}`));
  }
  const areNumbers = typeof then === 'number' && typeof now === 'number';
  const isKept = areNumbers ? Math.abs(now - then) <= 1e-9 * Math.abs(then) : now === then;
  return isKept ? [] : [`${place} was ${JSON.stringify(then)}, and is ${JSON.stringify(now)}`];
}

const assertKept = (then, now) => assert.deepEqual(departures(then, now), []);

describe('the comparison with a release', () => {
  it('allows additions, and nothing else', () => {
    assertKept({ a: [1], b: { c: 'x' } }, { a: [1 + 1e-12], b: { c: 'x', d: 1 }, e: 2 });
    for (const now of [{}, { a: 1 }, { a: [] }, { a: [1, 2] }, { a: [1.001] }, { a: [NaN] }]) {
      assert.notDeepEqual(departures({ a: [1] }, now), []);
    }
  });
});

for (const version of fs.readdirSync(RELEASES)) {
  const release = path.join(RELEASES, version);
  const { surfaces, runs, program } = readJson(release, 'recorded.json');

  describe(`what release ${version} offered`, () => {
    for (const [name, then] of Object.entries(surfaces)) {
      it(`keeps its ${name}`, () => assertKept(then, SURFACES[name](ROOT)));
    }

    it('compiles a typed program, which prints the same', () => {
      assertKept(program, runProgram(ROOT, release));
    });

    for (const [command, then] of Object.entries(runs)) {
      it(`fairclust ${command}`, () => assertKept(then, runCommand(ROOT, release, command)));
    }
  });
}
