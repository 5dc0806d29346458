import assert from 'node:assert/strict';
import * as library from '../../../src/index';

const { audit, gainOf, pointSet, repair, selectAgents, verdictOf } = library;

const points = pointSet([0, 1, 10, 11, 100, 200]);
const labels = [0, 0, 0, 0, 1, 2];
const control = { deadline: library.deadlineAfter(1e6), onProgress() {} };
const auditing = { k: 3, alpha: 1, delta: 1, losses: ['maximum'], ...control };
const table = { x: [0, 1, 10, 11, 100, 200] };
const keys = { columns: ['x'], scale: 'standard', metric: 'euclidean' };
const subroutine = library.smallestAgentBall(points);

/** A sound call of each function, with every argument and option given. */
const CALLS = {
  pointSet: [
    [
      [0, 1],
      [2, 3],
    ],
    { metric: 'manhattan', scale: ['minmax'], unscaled: [1] },
  ],
  tablePoints: [table, keys],
  findSpace: [table, labels, { ...keys, deadline: control.deadline }],
  distanceMatrix: [
    [
      [0, 1],
      [1, 0],
    ],
  ],
  graphDistances: [2, [[0, 1, 5]]],
  arbitraryLosses: [2, () => 1],
  selectAgents: [points, [0, 2]],
  deadlineAfter: [1, control.deadline],
  audit: [points, labels, { ...auditing, criteria: ['fjr'], goal: 'exact' }],
  paperAudit: [library.distanceMatrix([1, 2, 1]), [0, 0, 1], { ...auditing, criteria: ['fjr'] }],
  auditFjr: [points, labels, { k: 3, loss: 'maximum', subroutine, ...control }],
  verdictOf: [{ lower: 10, upper: 10 }, 1],
  gainOf: ['core', [2, 3], [1, 1]],
  clusterLosses: [points, labels, 'average', control],
  groupLosses: [points, [0, 2], 'average', control],
  objectivesOf: [points, labels, control],
  entitlementThreshold: [6, 3, 1],
  greedyCapture: [points, 3, control],
  exactFjrClustering: [points, { k: 3, loss: 'average', ...control }],
  smallestDiameterClustering: [points, 3],
  kMeans: [points, 3, { seed: 1, ...control }],
  kMedoids: [points, 3, { seed: 1, ...control }],
  greedyCohesiveClustering: [{ size: 6 }, 3, subroutine, control],
  smallestAgentBall: [points, control],
  mostCohesiveCluster: [points, 'average', control],
  smallestDiameter: [points],
  repair: [points, labels, { ...auditing, seed: 1, require: 'fjr', maxHarm: 100 }],
  compare: [
    points,
    {
      ...{ ks: [3], sampleSize: 5, samples: 1, weights: [1, 1, 1, 1, 1, 1], runs: 1, seed: 1 },
      ...{ clusterings: [{ name: 'own', k: 3, labels }], budgetSeconds: 100, ...control },
    },
  ],
};

const JUNK = [NaN, null, 'junk', { junk: 1 }, [NaN], [undefined], Symbol('junk')];

/** Where a piece of junk is a sound value after all. */
const SOUND = [
  /^(audit|paperAudit|auditFjr|clusterLosses|objectivesOf)\.1\.\d = junk$/,
  /\.name = junk$/,
  /\.onProgress = null$/,
  /^(pointSet|tablePoints|smallestAgentBall)\.1 = \[object/,
  /^(findSpace|objectivesOf|greedyCapture|kMeans|kMedoids|mostCohesiveCluster)\.2 = \[object/,
  /^(clusterLosses|groupLosses|greedyCohesiveClustering)\.3 = \[object/,
];

/** Every copy of `value` with one part, at any depth, replaced by `junk`. */
function* spoiled(value, junk, place) {
  if (typeof value !== 'object') return;
  for (const key of Object.keys(value)) {
    const withPart = (part) => Object.assign(value.slice?.() ?? { ...value }, { [key]: part });
    if (ArrayBuffer.isView(value) && !Number.isNaN(junk)) return;
    yield [`${place}.${key}`, withPart(junk)];
    for (const [inner, part] of spoiled(value[key], junk, `${place}.${key}`)) {
      yield [inner, withPart(part)];
    }
  }
}

function outcomeOf(run, call) {
  try {
    run(...call);
    return 'accepted';
  } catch (error) {
    return error instanceof RangeError ? 'refused' : String(error);
  }
}

function assertRefusesJunk(name, run, call) {
  run(...call);
  const missed = JUNK.flatMap((junk) =>
    [...spoiled(call, junk, name)]
      .map(([place, args]) => [`${place} = ${String(junk)}`, outcomeOf(run, args)])
      .filter(([, outcome]) => outcome !== 'refused')
      .filter(([what, outcome]) => outcome !== 'accepted' || !SOUND.some((s) => s.test(what))),
  );
  assert.deepEqual(missed, []);
  assert.equal(outcomeOf(run, []), 'refused');
}

describe("the library's arguments", () => {
  const functions = Object.keys(library).filter((name) => /^[a-z]/.test(name));
  for (const name of functions) {
    it(`${name} refuses junk in any part of them`, () => {
      assert.ok(name in CALLS, 'Add a sound call of this function to CALLS.');
      assertRefusesJunk(name, library[name], CALLS[name]);
    });
  }

  it('are checked in the subroutines that it returns', () => {
    for (const name of ['smallestAgentBall', 'mostCohesiveCluster', 'smallestDiameter']) {
      const made = library[name](...CALLS[name]);
      assertRefusesJunk('subroutine', made, [[0, 1, 2], 2]);
      assert.throws(() => made([0, 6], 1), /remaining\[1\] is 6; expected a row from 0 to 5/);
      assert.throws(() => made([0, 0, 1], 2), /no row twice/);
    }
  });

  const result = audit(points, labels, { k: 3 });
  const MISUSES = [
    [() => verdictOf(result), /factor is an object with threshold, factors.*one of an audit's/],
    [() => verdictOf(result.factors[0], NaN), /alpha is NaN; expected a number of 1 or more/],
    [() => result.factors.map(verdictOf), /alpha is 0/],
    [() => verdictOf({ lower: 1, upper: null }), /factor\.upper is null/],
    [() => verdictOf({ lower: 3, upper: 1 }, 5), /factor\.upper is 1; expected at least lower/],
    [() => selectAgents(points, [0, 6]), /rows\[1\] is 6; expected a row from 0 to 5/],
    [() => selectAgents(points, [true, false]), /rows\[0\] is true/],
    [() => selectAgents(points, []), /rows is a list of 0/],
    [() => repair(points, labels, { k: 3, losses: [] }), /options\.losses is a list of 0/],
    [() => audit(points, labels, { k: 3, criteria: [] }), /options\.criteria is a list of 0/],
    [() => library.paperAudit(points, labels, { k: 3, criteria: ['core'] }), /does not bound/],
    [() => audit(points, labels.with(2, undefined), { k: 4 }), /labels\[2\] is undefined/],
    [() => audit(points, labels.slice(1), { k: 3 }), /one for each of 6 agents/],
    [() => audit(points, labels, { k: 3, deadline: 10 }), /deadlineAfter\(seconds\)/],
    [() => audit([[0], [1]], [0, 1], { k: 2 }), /agents is a list of 2; expected the result of/],
    [() => audit({ ...points, size: 5 }, labels.slice(1), { k: 3 }), /expected 5 numbers/],
    [() => pointSet([{ x: 1 }, { x: 2 }]), /point in row 0 is an object with x/],
    [() => pointSet([1, 2], 'cosine'), /options is "cosine"/],
    [() => library.kMeans(library.distanceMatrix([1]), 1), /expected the result of pointSet\./],
    [() => gainOf('fjr', [1, 2], [1]), /as many losses as before/],
  ];
  for (const [misuse, message] of MISUSES) {
    it(`say what is wrong: ${message.source}`, () => {
      assert.throws(misuse, (error) => error instanceof RangeError && message.test(error.message));
    });
  }

  it('may be labels of text, a copy of the agents, or a factor from a JSON report', () => {
    assert.deepEqual(audit(structuredClone(points), [...'aaaabc'], { k: 3 }), result);
    assert.equal(verdictOf({ lower: 1, upper: 'Infinity' }), 'undecided');
    assert.equal(verdictOf(result.factors[0]), 'violated');
  });
});
