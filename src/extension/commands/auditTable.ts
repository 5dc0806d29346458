import * as vscode from 'vscode';
import { writeObject } from '../../formats/write/writeObject';
import type { LabelChoice, SpaceChoice, Survey } from '../../report/space/model';
import { counted, listed } from '../../report/wording/phrases';
import { CLUSTERING_SUFFIX, stemOf } from '../fileKinds';
import { folderBeside, writeUnderFreeName } from '../files/writeFile';
import { inertText } from '../ui/inertText';
import { commandAction, notify } from '../ui/notify';
import { pick } from '../ui/prompts';
import { nameOf } from '../uris';
import type { Command } from './command';
import { confirmedFor, fitText, spaceItem, survey } from './spacePrompts';
import { dataTarget } from './targets';

/** From a table with a column of labels to the panel, by one question. Returns the file that it writes. */
export const auditTable: Command = async (context, given) => {
  const data = await dataTarget(context, given);
  const folder = folderBeside(data);
  let found = await survey(context, data);
  if (found.labels.length === 0) {
    notify(
      'warning',
      `No column of ${nameOf(data)} can hold labels: whole numbers or words, with repeats.`,
      {
        'Create Instance': commandAction('fairClustering.createInstance', data),
      },
    );
    return undefined;
  }
  let choice = await pickSpace(found);
  while (!choice) {
    found = await survey(context, data, { labelColumn: await pickLabels(found.labels) });
    choice = await pickSpace(found);
  }

  const { space, metric } = choice;
  const text = writeObject({
    points: nameOf(data),
    columns: space.columns,
    scale: space.scale,
    metric: metric === 'euclidean' ? undefined : metric,
    confirmed: confirmedFor(space, found),
    labels: { column: found.labels[0].column },
  });
  const uri = await writeUnderFreeName(
    folder,
    { stem: stemOf(data), suffix: CLUSTERING_SUFFIX },
    text,
  );
  await vscode.commands.executeCommand('vscode.open', uri, { preview: false });
  await vscode.commands.executeCommand('fairClustering.showPanel', uri);
  return uri;
};

/** Undefined to choose other labels. */
async function pickSpace({ labels, spaces, faulty }: Survey) {
  if (spaces.length === 0) {
    throw new Error(`Every column of numbers has an empty or faulty cell: ${listed(faulty, 5)}.`);
  }
  const [{ column, clusters }] = labels;
  const itemsOf = (space: SpaceChoice) => [
    { ...spaceItem(space), choice: { space, metric: 'euclidean' } },
    ...space.metrics
      .filter(({ metric }) => metric === 'haversine')
      .map(({ metric, fit }) => ({
        ...spaceItem(space),
        label: 'With distances on the globe',
        description: fitText(fit),
        choice: { space, metric },
      })),
  ];
  const [best, ...others] = spaces.flatMap(itemsOf);
  const separator = (label: string) => ({
    label,
    kind: vscode.QuickPickItemKind.Separator,
    choice: undefined,
  });
  const items = [
    separator(best.choice.space.fit === undefined ? 'a guess' : 'best fit'),
    best,
    ...(labels.length > 1
      ? [{ label: 'Another column holds the labels…', choice: undefined }]
      : []),
    separator('other spaces'),
    ...others,
  ];
  const left = faulty.length > 0 ? ` Left out for faulty cells: ${listed(faulty, 4)}.` : '';
  const options = {
    title: inertText(`Audit the ${counted(clusters, 'cluster')} in column "${column}".${left}`),
    placeHolder: 'How was the table clustered? Press Enter for the first',
  };
  return (await pick(items, options)).choice;
}

async function pickLabels(labels: readonly LabelChoice[]): Promise<string> {
  const items = labels.map(({ column, clusters }) => ({
    label: inertText(column),
    description: counted(clusters, 'cluster'),
    column,
  }));
  const options = { placeHolder: 'Which column holds the clusters to audit?' };
  return (await pick(items, options)).column;
}
