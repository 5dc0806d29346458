import { deadlineAfter, type Deadline } from '../../core/deadline';
import { findSpace, type SpaceFinding } from '../../core/fit/findSpace';
import { openDataTable } from '../../formats/describeData';
import { defaultFeatures } from '../../formats/instance/features';
import { labelCandidates, type LabelCandidate } from '../../formats/instance/labelCandidates';
import { sampleOf, type TableSample } from '../../formats/instance/sample';
import { keyColumns } from '../../formats/table/rowKeys';
import { someRow, type Column, type Table } from '../../formats/table/table';
import type { Survey, SurveyRequest } from '../../report/space/model';
import type { Job } from '../job';
import { spaceChoices } from './spaceChoices';

/** Each is searched for a space, unless one is plainly named. */
const MOST_TRIED = 6;
const SECONDS_EACH = 1;
/** What a name such as `segment` is worth beside the fit. Any column with few values fits somewhat. */
const NAME_BONUS = 0.1;

interface Trial {
  readonly candidate?: LabelCandidate;
  readonly sample: TableSample;
  readonly labels?: Int32Array;
  readonly finding?: SpaceFinding;
  readonly faulty: readonly string[];
}

/** Finds a data file's label column, and the spaces in which its labels may have been made. */
export const surveyJob: Job<SurveyRequest, Survey> = async (request, { files, cancellation }) => {
  const { uri, labelColumn, columns } = request;
  const table = await openDataTable(uri, files);
  const candidates = labelColumn === null ? [] : labelCandidates(table);
  const named = candidates.filter(({ column, nameRank }) =>
    labelColumn === undefined ? nameRank === 2 : column.name === labelColumn,
  );
  const ids = keyColumns(table).map(({ column }) => column);
  const tried = (
    named.length > 0 ? named : candidates.filter(({ column }) => !ids.includes(column))
  ).slice(0, MOST_TRIED);
  const rankOf = ({ candidate, finding }: Trial) =>
    (finding?.fit ?? 0) + NAME_BONUS * (candidate?.nameRank ?? 0);
  const [best] = (tried.length > 0 ? tried : [undefined])
    .map((candidate) => trialOf(table, candidate, { ids, columns, cancellation }))
    .sort((a, b) => rankOf(b) - rankOf(a));
  const labels = [...new Set([...(best.candidate ? [best.candidate] : []), ...candidates])];
  return {
    labels: best.candidate
      ? labels.map(({ column, clusters }) => ({ column: column.name, clusters }))
      : [],
    spaces: spaceChoices(best.sample, best.labels, best.finding),
    faulty: best.faulty,
  };
};

interface Setting {
  readonly ids: readonly Column[];
  readonly columns?: readonly string[];
  readonly cancellation: Deadline;
}

function trialOf(
  table: Table,
  candidate: LabelCandidate | undefined,
  { ids, columns, cancellation }: Setting,
): Trial {
  const taken = candidate ? [...ids, candidate.column] : ids;
  const features = columns
    ? table.columns.filter(({ name, partOf }) => columns.includes(partOf ?? name))
    : defaultFeatures(table, taken);
  const isFaulty = (column: Column) =>
    someRow(
      table,
      (row) => !Number.isFinite(column.number(row)) && !Number.isFinite(column.cell(row).value),
    );
  const faulty = features.filter(isFaulty);
  const namesOf = (some: readonly Column[]) => some.map(({ name }) => name);
  const sound = features.filter((column) => !faulty.includes(column));
  const sample = sampleOf(
    table,
    { source: 'points', columns: namesOf(sound) },
    namesOf([...taken, ...faulty]),
  );
  const labels = candidate && sample.rows.map((row) => candidate.labels[row]);
  const options = { isGuess: true, deadline: deadlineAfter(SECONDS_EACH, cancellation) };
  const finding = labels && findSpace(sample.frame, labels, sample.declared, options);
  return { candidate, sample, labels, finding, faulty: namesOf(faulty) };
}
