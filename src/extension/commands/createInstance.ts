import * as vscode from 'vscode';
import type { ColumnDescription, DataDescription } from '../../formats/describeData';
import { writeClustering } from '../../formats/writeClustering';
import { writeInstance, type InstanceContent } from '../../formats/writeInstance';
import type { Survey, SurveyRequest } from '../../report/space/model';
import { counted } from '../../report/wording/phrases';
import { CLUSTERING_SUFFIX, INSTANCE_SUFFIX, stemOf } from '../fileKinds';
import { folderBeside, writeUnderFreeName } from '../files/writeFile';
import { inertText } from '../ui/inertText';
import { commandAction, notify } from '../ui/notify';
import { withProgress } from '../ui/progress';
import { answered, askForK, pick } from '../ui/prompts';
import { nameOf } from '../uris';
import type { Command } from './command';
import { confirmedFor, pickSpaceAndMetric, survey } from './spacePrompts';
import { dataTarget } from './targets';

const TITLE = 'Create Instance';

interface Choices extends Omit<InstanceContent, 'path'> {
  readonly label?: ColumnDescription;
}

/** Writes an instance for a data file, and a clustering if one of its columns holds labels. */
export const createInstance: Command = async (context, given) => {
  const data = await dataTarget(context, given);
  const folder = folderBeside(data);
  const description = await withProgress(`Reading ${nameOf(data)}`, ({ signal }) =>
    context.jobs.run('describeData', { uri: data.toString() }, { signal }),
  );
  const { label, ...keys } = await askForChoices(description, (known) =>
    survey(context, data, known),
  );

  const save = (suffix: string, text: string) =>
    writeUnderFreeName(folder, { stem: stemOf(data), suffix }, text);
  const content = { ...keys, source: description.source, path: nameOf(data) };
  const instance = await save(INSTANCE_SUFFIX, writeInstance(content));
  await vscode.commands.executeCommand('vscode.open', instance, { preview: false });
  if (!label) {
    notify('information', `Created ${nameOf(instance)}. It has no clustering yet.`, {
      'Run GreedyCapture': commandAction('fairClustering.runGreedyCapture', instance),
    });
    return;
  }
  const text = writeClustering({ instance: nameOf(instance), labels: { column: label.name } });
  const clustering = await save(CLUSTERING_SUFFIX, text);
  await vscode.commands.executeCommand('vscode.open', clustering, { preview: false });
};

async function askForChoices(
  { source, rows, columns }: DataDescription,
  surveyOf: (known: Omit<SurveyRequest, 'uri'>) => Promise<Survey>,
): Promise<Choices> {
  if (source !== 'points') return { k: await askForK(TITLE) };
  const features = await pickFeatures(columns);
  const rest = columns.filter((column) => !features.includes(column));
  const id = await pickColumn(
    rest.filter(({ canBeIds }) => canBeIds),
    { role: 'id', question: 'Which column names the points?', none: 'No id column' },
  );
  const label = await pickColumn(
    rest.filter((column) => column !== id && column.clusters !== undefined),
    { role: 'label', question: 'Which column holds the clusters to audit?', none: 'No labels yet' },
  );
  const names = features.map(({ name }) => name);
  const space = await askForSpace(
    await surveyOf({ columns: names, labelColumn: label?.name ?? null }),
    names,
  );
  return { ...space, ids: id?.name, label, k: await askForK(TITLE, rows, label?.clusters) };
}

async function askForSpace(found: Survey, features: readonly string[]): Promise<Choices> {
  if (found.spaces.length === 0) return { columns: features };
  const { space, metric } = await pickSpaceAndMetric(found, TITLE);
  return {
    // A faulty feature stays, so that the instance reports its cell.
    columns: [...space.columns, ...found.faulty],
    scale: space.scale,
    metric: metric === 'euclidean' ? undefined : metric,
    confirmed: confirmedFor(space, found),
  };
}

async function pickFeatures(columns: readonly ColumnDescription[]): Promise<ColumnDescription[]> {
  // A feature with a faulty cell stays on the list, so that it is never dropped unnoticed.
  const items = columns
    .filter(({ isNumeric, role }) => isNumeric || role === 'feature')
    .map((column) => ({
      ...itemOf(column),
      picked: column.role === 'feature',
      detail: column.isNumeric ? undefined : '$(warning) Some cells are not numbers',
    }));
  if (items.length === 0)
    throw new Error('This file has no column of numbers to use as a feature.');
  for (let placeHolder = 'Which columns are the features?'; ;) {
    const options = { title: TITLE, placeHolder, canPickMany: true, ignoreFocusOut: true } as const;
    const picked = await answered(vscode.window.showQuickPick(items, options));
    if (picked.length > 0)
      return items.filter((item) => picked.includes(item)).map(({ column }) => column);
    placeHolder = 'Select at least one feature';
  }
}

/** The likeliest answer comes first: a column with that role, or else none. */
async function pickColumn(
  columns: readonly ColumnDescription[],
  { role, question, none }: { role: 'id' | 'label'; question: string; none: string },
): Promise<ColumnDescription | undefined> {
  if (columns.length === 0) return undefined;
  const itemsWhere = (hasRole: boolean) =>
    columns
      .filter((column) => (column.role === role) === hasRole)
      .map((column) => ({
        ...itemOf(column),
        detail: role === 'label' ? counted(column.clusters ?? 0, 'cluster') : undefined,
      }));
  const items = [...itemsWhere(true), { label: none, column: undefined }, ...itemsWhere(false)];
  const options = { title: TITLE, placeHolder: question };
  return (await pick(items, options)).column;
}

function itemOf(column: ColumnDescription) {
  const description = inertText(`${column.examples.join(', ')}, …`);
  return { label: inertText(column.name), description, column };
}
