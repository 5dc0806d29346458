import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import type { DistanceMatrix } from '../../../../src/core/agents';
import { DeadlineError, deadlineAfter } from '../../../../src/core/deadline';
import { classicalScaling } from '../../../../src/core/projection/classicalScaling';
import { groupDiagram } from '../../../../src/core/projection/groupDiagram';
import { principalComponents } from '../../../../src/core/projection/principalComponents';
import { tellingPair } from '../../../../src/core/projection/tellingPair';
import { graphDistances } from '../../../../src/core/space/graph';
import { project } from '../../../../src/core/projection/project';
import type { Projection } from '../../../../src/core/projection/projection';
import { seededRandom } from '../../../../src/core/random';
import { pointSet } from '../../../../src/core/space/pointSet';

const near = (actual, expected, tolerance = 1e-6) =>
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not near ${expected}`);

const drawn = ({ x, y }: Projection, i: number, j: number) => Math.hypot(x[i] - x[j], y[i] - y[j]);
const apart = (a: number[], b: number[]) => Math.hypot(...a.map((value, t) => value - b[t]));
const placeCount = ({ x, y }: Projection) => new Set(Array.from(x, (v, i) => `${v} ${y[i]}`)).size;

function cloud(size: number, spreads: number[]) {
  const random = seededRandom(size);
  return Array.from({ length: size }, () => spreads.map((spread) => spread * random.fraction()));
}

function matrixOf(size: number, distance: (i: number, j: number) => number): DistanceMatrix {
  const distances = new Float64Array(size * size).map((_, at) => {
    const [i, j] = [Math.floor(at / size), at % size];
    return i === j ? 0 : distance(Math.min(i, j), Math.max(i, j));
  });
  return { kind: 'matrix', size, distances, isMetric: false };
}

function shareBySvd(rows: number[][]) {
  const centred = new Matrix(rows).center('column');
  const { diagonal } = new SingularValueDecomposition(centred, { autoTranspose: true });
  return (diagonal[0] ** 2 + diagonal[1] ** 2) / diagonal.reduce((sum, s) => sum + s * s, 0);
}

describe('principal components', () => {
  it('keep the share of variance that a singular value decomposition gives', () => {
    const spreads = fc.array(fc.integer({ min: 1, max: 50 }), { minLength: 3, maxLength: 12 });
    fc.assert(
      fc.property(fc.integer({ min: 3, max: 60 }), spreads, (size, spread) => {
        const rows = cloud(size, spread);
        near(principalComponents(pointSet(rows)).kept, shareBySvd(rows));
      }),
      { seed: 1 },
    );
  });

  it('find a plane among 768 dimensions from a sample of the rows', () => {
    const plane = cloud(2000, [3, 1]);
    const rows = plane.map(([a, b]) =>
      Array.from({ length: 768 }, (_, t) => a * Math.sin(t) + b * Math.cos(3 * t) + t),
    );
    const projection = principalComponents(pointSet(rows));
    near(projection.kept, 1);
    near(drawn(projection, 5, 1999), apart(rows[5], rows[1999]));
  });

  it('find both axes of a ring, whose variances are equal', () => {
    const ring = Array.from({ length: 12 }, (_, i) => (i * Math.PI) / 6);
    near(principalComponents(pointSet(ring.map((a) => [Math.cos(a), 7, Math.sin(a)]))).kept, 1);
  });

  it('do not depend on the unit', () => {
    const rows = cloud(30, [5, 3, 2, 1]);
    for (const unit of [1e-140, 1e140]) {
      const scaled = rows.map((row) => row.map((value) => value * unit));
      near(principalComponents(pointSet(scaled)).kept, shareBySvd(rows));
    }
  });

  it('see directions alone under the cosine metric', () => {
    const rows = [...cloud(10, [1, 1, 1]), [1, 2, 3], [10, 20, 30]];
    near(drawn(principalComponents(pointSet(rows, { metric: 'cosine' })), 10, 11), 0);
  });

  it('stop at a deadline', () => {
    const points = pointSet(cloud(10, [1, 1, 1]));
    assert.throws(() => project(points, { deadline: deadlineAfter(0) }), DeadlineError);
  });
});

describe('multidimensional scaling', () => {
  for (const size of [3, 40, 700]) {
    it(`restores the distances of ${size} points in a plane`, () => {
      const rows = cloud(size, [9, 4]);
      const projection = classicalScaling(matrixOf(size, (i, j) => apart(rows[i], rows[j])));
      near(projection.kept, 1);
      for (let i = 1; i < size; i++) near(drawn(projection, i - 1, i), apart(rows[i - 1], rows[i]));
    });
  }

  it('keeps as much of Euclidean distances as principal components do', () => {
    const rows = cloud(50, [9, 6, 4, 3]);
    near(classicalScaling(matrixOf(50, (i, j) => apart(rows[i], rows[j]))).kept, shareBySvd(rows));
  });

  it('draws parts that cannot reach each other apart', () => {
    const projection = classicalScaling(matrixOf(6, (i, j) => (i % 2 === j % 2 ? 1 : Infinity)));
    assert.ok(drawn(projection, 0, 1) > drawn(projection, 0, 2));
    assert.ok(projection.kept < 1);
  });

  it('places every agent of any matrix, metric or not', () => {
    const entries = fc.array(fc.constantFrom(0, 1e-200, 1, 2, 50, 1e200, Infinity), {
      minLength: 64,
      maxLength: 64,
    });
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 8 }), entries, (size, values) => {
        const { x, y, kept } = project(matrixOf(size, (i, j) => values[8 * i + j]));
        assert.ok([...x, ...y].every(Number.isFinite));
        assert.ok(kept >= 0 && kept <= 1);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe('project', () => {
  const people = [
    [20, 1000, 1],
    [30, 5000, 3],
    [60, 2000, 2],
  ];
  const ranges = [[20, 60] as const, [1000, 5000] as const, [1, 3] as const];

  it('shows scaled 2-D data in the user’s units, at the aspect that the metric sees', () => {
    const rows = people.map((row) => row.slice(0, 2));
    const projection = project(pointSet(rows, { scale: 'minmax' }), { ranges });
    assert.deepEqual([...projection.x], [20, 30, 60]);
    assert.deepEqual([...projection.y], [1000, 5000, 2000]);
    near(projection.aspect, 40 / 4000);
    assert.equal(projection.kept, undefined);
  });

  it('parts the leaves of a graph that scaling lays on each other', () => {
    const star = graphDistances(
      9,
      Array.from({ length: 8 }, (_, leaf) => [0, leaf + 1] as const),
    );
    const { x, y } = project(star, { isGraph: true });
    for (let a = 0; a < 9; a++) {
      for (let b = 0; b < a; b++) assert.ok(Math.hypot(x[a] - x[b], y[a] - y[b]) > 0.5);
    }
  });

  it('finds the two columns that together show a group best', () => {
    const columnOf = (valueAt) => Float64Array.from({ length: 100 }, (_, row) => valueAt(row));
    const [tens, copy, units] = [
      (row) => Math.floor(row / 10),
      (row) => Math.floor(row / 10),
      (row) => row % 10,
    ].map(columnOf);
    const group = Int32Array.of(0, 1, 2, 3, 10, 11, 12, 13);
    assert.deepEqual(tellingPair([columnOf(() => 1), tens, copy, units], group), [1, 3]);
  });

  it('puts longitude across and latitude up', () => {
    const places = [
      [59, 10],
      [61, 25],
    ];
    const { method, x, y, aspect } = project(pointSet(places, { metric: 'haversine' }));
    assert.deepEqual([method, [...x], [...y]], ['map', [10, 25], [59, 61]]);
    near(aspect, 2);
  });

  it('stacks duplicates on a line without moving them along it', () => {
    const projection = project(pointSet([5, 0, 5, 5, 9]));
    assert.deepEqual([...projection.x], [5, 0, 5, 5, 9]);
    assert.deepEqual([...projection.y], [1, 0, 0, -1, 0]);
  });

  it('fans out coinciding points, says so, and leaves the others alone', () => {
    const projection = project(pointSet([...Array(5).fill([1, 1]), [9, 9]]));
    assert.equal(placeCount(projection), 6);
    assert.deepEqual([projection.fanned, projection.x[5], projection.y[5]], [true, 9, 9]);
    assert.ok(drawn(projection, 0, 4) < 1);
    assert.equal(project(pointSet(cloud(9, [1, 1]))).fanned, undefined);
  });

  it('shows every point of a set whose points are all the same', () => {
    for (const point of [[0.1], [0.1, 0.1], [0.1, 0.1, 0.1]]) {
      assert.equal(placeCount(project(pointSet(Array(7).fill(point)))), 7);
    }
  });
});

describe('groupDiagram', () => {
  it('gives each agent a place of its own, in its cluster’s ring', () => {
    const projection = groupDiagram(Int32Array.of(0, 1, 0, 1, 2, -1));
    assert.equal(placeCount(projection), 6);
    near(drawn(projection, 0, 2), 2);
    assert.ok(drawn(projection, 0, 1) > 2);
  });
});
