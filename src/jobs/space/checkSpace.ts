import { deadlineAfter, hasExpired, type Deadline } from '../../core/deadline';
import { findSpace, type SpaceFinding } from '../../core/fit/findSpace';
import { fitsOf } from '../../core/fit/fitsOf';
import { keysOfRecipe, type Recipe } from '../../core/space/frame';
import { settle, unconfirmed } from '../../formats/fixes';
import type { LoadedInstance } from '../../formats/instance/data';
import { sampleOf, type TableSample } from '../../formats/instance/sample';
import type { Clustering } from '../../formats/model';
import { isDoubt, type Keys, type Problem } from '../../formats/problem';
import type { Table } from '../../formats/table/table';
import { doubtText } from '../../report/space/spaceText';
import { percentText } from '../../report/wording/phrases';

/** The share of an audit's budget that the check may take. */
const BUDGET_SHARE = 0.1;

const REFUTED_FIT = 0.95;

interface Checked {
  readonly sample: TableSample;
  readonly labels: Int32Array;
  readonly finding?: SpaceFinding;
}

/** The last check of each table, since a longer search and a repair ask again. */
const checks = new WeakMap<Table, Checked>();

/** The clustering, with a doubt among its notes if its labels speak for another reading. */
export function withSpaceChecked(
  clustering: Clustering,
  budgetSeconds: number,
  deadline: Deadline,
): Clustering {
  const { instance, origin, notes } = clustering;
  const checked = check(clustering, deadlineAfter(BUDGET_SHARE * budgetSeconds, deadline));
  if (!checked?.finding) return clustering;
  const { finding, sample } = checked;
  const { keyFile } = origin.loaded;
  const location = clustering.anchor;
  if (finding.isDeclared) {
    const isSettled = finding.isLinkage || finding.fit === 1;
    if (isSettled)
      return { ...clustering, notes: notes.filter((note) => !isRefuted(note, checked)) };
    // With no time left there will be no verdict to doubt.
    if (finding.isComplete || hasExpired(deadline)) return clustering;
    const message = `The budget was too short to test the reading against the labels in full. As read, ${percentText(finding.declaredFit)} of the points are nearest their own cluster.`;
    return {
      ...clustering,
      notes: [...notes, { code: 'other-space', severity: 'information', message, location }],
    };
  }
  const keys = keysBetween(sample.declared, finding.recipe);
  const { code, message, title } = doubtText(sample.declared, finding);
  const doubt: Problem = { code, severity: 'warning', message, location, fix: { title, keys } };
  const doubts = unconfirmed(settle([doubt], keyFile), origin.confirmed);
  // A guess from names or sizes would only repeat or contradict what the labels say.
  const isSuperseded = (note: Problem) =>
    doubts.length > 0 &&
    instance.notes.includes(note) &&
    Object.keys(note.fix?.keys ?? {}).some((name) => name === 'scale' || name === 'columns');
  return { ...clustering, notes: [...doubts, ...notes.filter((note) => !isSuperseded(note))] };
}

/** Whether a note proposes other columns, or a scaling, for a reading that explains its labels as it is. */
function isRefuted(note: Problem, { sample, labels }: Checked): boolean {
  if (note.code === 'ignored-column') return isDoubt(note) && note.fix?.keys.columns !== undefined;
  if (note.code !== 'dominant-column') return false;
  // Clusters that lie far apart fit either way.
  const standard = { ...sample.declared, scale: 'standard' } as const;
  const [fit = 1] = fitsOf(
    sample.frame,
    sample.rows.map((row) => labels[row]),
    [standard],
  );
  return fit < REFUTED_FIT;
}

function check(
  { origin: { loaded }, labels }: Clustering,
  deadline: Deadline,
): Checked | undefined {
  const table = loaded.pointsTable;
  if (!table) return undefined;
  const last = checks.get(table);
  const isSame = last?.labels.every((label, row) => label === labels[row]);
  if (last && isSame && last.finding?.isComplete !== false) return last;
  const sample = last?.sample ?? sampleOfInstance(loaded, table);
  const sampled = sample.rows.map((row) => labels[row]);
  const checked = {
    sample,
    labels,
    finding: findSpace(sample.frame, sampled, sample.declared, { deadline }),
  };
  checks.set(table, checked);
  return checked;
}

/** Ids are left out, since in a sorted table they would seem to explain any labels. */
export function sampleOfInstance(
  { instance, keys, repeatingKeys, labelColumn }: LoadedInstance,
  table: Table,
): TableSample {
  const names = [...keys, ...repeatingKeys].map(({ name }) => name);
  return sampleOf(
    table,
    instance.reading,
    labelColumn === undefined ? names : [...names, labelColumn],
  );
}

/** The keys that turn one reading into the other. */
function keysBetween(from: Recipe, to: Recipe): Keys {
  const present: Keys = keysOfRecipe(from);
  return Object.fromEntries(
    Object.entries(keysOfRecipe(to)).filter(
      ([name, value]) => JSON.stringify(value) !== JSON.stringify(present[name]),
    ),
  );
}
