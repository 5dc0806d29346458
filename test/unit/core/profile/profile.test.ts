import assert from 'node:assert/strict';
import { logChance, logChoose } from '../../../../src/core/profile/chance';
import { profileGroup } from '../../../../src/core/profile/profile';
import { permutation, seededRandom } from '../../../../src/core/random';
import { allRows } from '../../../../src/core/rows';
import { profileText } from '../../../../src/report/wording/profileText';

const quantity = (name, valueAt) => (rows) => ({
  kind: 'quantity',
  name,
  values: Float64Array.from(rows, valueAt),
});
const category = (name, levels, codeAt) => (rows) => ({
  kind: 'category',
  name,
  levels,
  codes: rows.map(codeAt),
});
const firstOf = (columns, size, n) =>
  profileGroup(columns, allRows(n).slice(0, size), allRows(n).slice(size));

describe('the profile of a group', () => {
  it('puts the most telling column first, and leaves out those that tell nothing', () => {
    const profile = firstOf(
      [
        quantity('noise', (row) => row % 10),
        category('region', ['West', 'East'], (row) =>
          Number(row < 50 ? row % 5 === 0 : row % 10 > 0),
        ),
        quantity('age', (row) => (row < 50 ? 21 + (row % 10) : 31 + (row % 40))),
      ],
      50,
      250,
    );
    assert.deepEqual(
      profile.traits.map(({ column }) => column),
      ['age', 'region'],
    );
    assert.equal(
      profileText(profile),
      'Mostly age 21–30 (100%, against 0% of the rest) and region West (80%, against 10%).',
    );
  });

  it('ranks where a group lies above its being narrow', () => {
    const narrow = quantity('narrow', (row) => (row < 50 ? 0 : (row % 2) - 0.5));
    const high = quantity('high', (row) => (row % 10) + (row < 50 ? 6 : 0));
    const { traits } = firstOf([narrow, high], 50, 250);
    assert.deepEqual(
      traits.map(({ column }) => column),
      ['high', 'narrow'],
    );
  });

  it('finds a range in the middle, and counts the shares of the round range that it names', () => {
    const random = seededRandom(1);
    const values = Array.from({ length: 400 }, (_, row) =>
      row % 17 === 0 ? NaN : (row < 80 ? 0.3 : 3) * (random.fraction() - 0.5),
    );
    const [trait] = firstOf([quantity('x', (row) => values[row])], 80, 400).traits;
    assert.ok('range' in trait);
    const [from, to] = trait.range;
    const share = (part) =>
      part.filter((value) => value >= from && value <= to).length / part.length;
    assert.deepEqual([from, to], [-0.15, 0.15]);
    assert.deepEqual(trait.share, {
      group: share(values.slice(0, 80)),
      others: share(values.slice(80)),
    });
  });

  it('gives at most 1 in 100 random groups a trait, whatever the columns', () => {
    const random = seededRandom(2);
    const n = 200;
    const draw = (value) => Array.from({ length: n }, value);
    const columns = [1e9, 40, 5, 2].flatMap((count) => {
      const numbers = draw(() => random.below(count));
      const levels = Array.from({ length: Math.min(count, 150) }, (_, level) => `${level}`);
      return [
        quantity('q', (row) => numbers[row]),
        category('c', levels, (row) => numbers[row] % levels.length),
      ];
    });
    const described = Array.from({ length: 400 }, (_, trial) => {
      const [rows, size] = [permutation(n, random), [5, 20, 50, 100][trial % 4]];
      return profileGroup(columns, rows.slice(0, size), rows.slice(size));
    }).filter(({ traits }) => traits.length > 0);
    assert.ok(described.length <= 4, `${described.length} of 400`);
  });

  it('says that nothing stands out when the group is everyone', () => {
    assert.match(profileText(firstOf([quantity('x', (row) => row)], 9, 9)), /^Nothing stands out/);
  });

  it('reads a sample of a large table, and says so', () => {
    const { isSampled, traits } = firstOf([quantity('x', (row) => Number(row < 500))], 500, 70_000);
    assert.deepEqual([isSampled, traits[0].share], [true, { group: 1, others: 0 }]);
  });

  it('never understates the tail of Fisher’s test', () => {
    const sizes = { group: 12, others: 30 };
    for (let total = 1; total <= 30; total++) {
      let tail = 0;
      for (let group = Math.min(12, total); group >= 0; group--) {
        tail += Math.exp(
          logChoose(12, group) + logChoose(30, total - group) - logChoose(42, total),
        );
        assert.ok(
          Math.exp(logChance({ group, others: total - group }, sizes)) >= tail * (1 - 1e-9),
        );
      }
    }
  });
});
