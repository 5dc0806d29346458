import assert from 'node:assert/strict';
import { permutation, seededRandom } from '../../../../src/core/random';
import { findSpace, greedyCapture, kMeans, kMedoids, tablePoints } from '../../../../src/index';
import {
  customerLabels,
  customers,
  NUMBERS,
  otherLabels,
  silhouettes,
  sklearnSpaces,
} from '../../../oracles/customers';

const STANDARD = { columns: NUMBERS, scale: 'standard' };
const points = tablePoints(customers, STANDARD);
const rows = [...customerLabels.keys()];
const keysOf = ({ columns, scale }) => ({ columns, scale });

/** From each row to each mean of `customerLabels`. */
const toMeans = [0, 1, 2, 3, 4].map((cluster) => {
  const members = rows.filter((row) => customerLabels[row] === cluster);
  const valueAt = (row, t) => points.coordinates[4 * row + t];
  const mean = NUMBERS.map(
    (_, t) => members.reduce((sum, row) => sum + valueAt(row, t), 0) / members.length,
  );
  return rows.map((row) => Math.hypot(...mean.map((value, t) => value - valueAt(row, t))));
});
const perCluster = (valueOf) =>
  Object.fromEntries(toMeans.map((_, at) => [`c${at}`, rows.map((row) => valueOf(at, row))]));

describe('findSpace', () => {
  for (const space of sklearnSpaces) {
    const keys = keysOf(space);
    it(`finds ${keys.columns} with ${keys.scale} from the raw table, and then accepts it`, () => {
      const found = findSpace(customers, space.labels);
      assert.deepEqual(keysOf(found), keys);
      assert.ok(found.fit > 0.99 && found.declaredFit < 0.8 && !found.isDeclared);
      assert.ok(findSpace(customers, space.labels, keys).isDeclared);
    });
  }

  it('finds that labels were made without the declared scaling', () => {
    const labels = kMeans(tablePoints(customers), 5);
    assert.equal(findSpace(customers, labels, STANDARD).scale, 'none');
  });

  it('leaves noise out of the means, but not out of the scaling', () => {
    const labels = customerLabels.map((label) => (label === 2 ? -1 : label));
    assert.deepEqual(keysOf(findSpace(customers, labels)), STANDARD);
  });

  for (const linkage of ['ward', 'average', 'complete']) {
    it(`reproduces ${linkage} linkage in its own space`, () => {
      const found = findSpace(customers, otherLabels[linkage]);
      assert.deepEqual([keysOf(found), found.isLinkage], [STANDARD, true]);
    });
  }

  const random = seededRandom(1);
  const truthful = {
    ...otherLabels,
    random: rows.map(() => random.below(4)),
    GreedyCapture: greedyCapture(points, 5),
    'k-medoids': kMedoids(points, 5),
  };
  for (const [name, labels] of Object.entries(truthful)) {
    it(`accepts a truthful reading of ${name} labels`, () => {
      const { isDeclared, strays } = findSpace(customers, labels, STANDARD);
      assert.deepEqual([isDeclared, strays], [true, []]);
    });
  }

  const strays = {
    labels: { c: customerLabels.map((label) => 10 - 2 * label) },
    labelling: { c: [...kMeans(points, 8)] },
    ids: { c: [...permutation(rows.length, random)].map((place) => 700 + 3 * place) },
    distance: { c: rows.map((row) => toMeans[customerLabels[row]][row] ** 2) },
    silhouette: { c: silhouettes },
    distances: perCluster((cluster, row) => toMeans[cluster][row]),
    memberships: perCluster((cluster, row) => Number(customerLabels[row] === cluster)),
  };
  for (const [kind, extra] of Object.entries(strays)) {
    it(`knows a column of ${kind} by its content`, () => {
      for (const scale of ['none', 'standard']) {
        const found = findSpace({ ...customers, ...extra }, customerLabels, { scale });
        assert.deepEqual(keysOf(found), STANDARD);
        assert.deepEqual(
          found.strays,
          Object.keys(extra).map((column) => ({ column, kind })),
        );
      }
    });
  }

  it('sees through several such columns at once', () => {
    const table = { ...customers, a: strays.silhouette.c, b: strays.labelling.c, c: strays.ids.c };
    assert.deepEqual(keysOf(findSpace(table, customerLabels, { scale: 'standard' })), STANDARD);
  });

  it('keeps a two-valued feature that two clusters follow', () => {
    const table = { x: rows.map(() => random.fraction()), flag: rows.map((row) => 3 * (row % 2)) };
    assert.ok(
      findSpace(
        table,
        rows.map((row) => row % 2),
      ).isDeclared,
    );
  });

  it('does not explain labels by their own names', () => {
    const table = { ...customers, name: otherLabels.mixture.map((label) => `segment ${label}`) };
    assert.ok(findSpace(table, otherLabels.mixture, STANDARD).isDeclared);
  });

  it('gives the same answer in any unit', () => {
    const scaled = (factor) =>
      Object.fromEntries(
        NUMBERS.map((name) => [name, customers[name].map((value) => value * factor)]),
      );
    for (const factor of [1e-200, 1e140]) {
      assert.equal(findSpace(scaled(factor), sklearnSpaces[2].labels).scale, 'robust');
    }
  });

  it('says nothing of one cluster, or of hardly more points than clusters', () => {
    assert.equal(
      findSpace(
        customers,
        rows.map(() => 0),
      ),
      undefined,
    );
    assert.equal(findSpace({ x: [1, 2, 3, 4] }, [0, 1, 0, 1]), undefined);
  });

  it('finishes a small table past its deadline, and stops on a large one', () => {
    const deadline = { secondsLeft: () => 0 };
    assert.ok(findSpace(customers, otherLabels.mixture, { ...STANDARD, deadline }).isComplete);
    const column = () => Array.from({ length: 10_000 }, () => random.fraction());
    const table = Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`x${at}`, column()]));
    const found = findSpace(
      table,
      table.x0.map(() => random.below(8)),
      { deadline },
    );
    assert.deepEqual([found.isComplete, found.isDeclared], [false, true]);
  });
});
