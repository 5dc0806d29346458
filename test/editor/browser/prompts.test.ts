import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { eventually } from '../harness/eventually';
import { openEditor } from '../harness/openEditor';
import { FAIR, hardClustering, PAIRS, PAIRS_CSV, UNFAIR } from '../harness/samples';
import type { Workbench } from '../harness/workbench';

const MARKUP = '[x](command:a.b) http://a.test';
const FILES = {
  'pairs.csv': PAIRS_CSV,
  'people.csv': 'name,age,shoe,team\nann,0,40,red\nbo,1,38,blue\ncy,10,44,red\ndi,11,41,blue\n',
  'line.instance.json': PAIRS,
  'fair.clustering.json': { ...PAIRS, labels: FAIR },
  'markup.clustering.json': `{ "labels": [\n"${MARKUP}",\n"b", "${MARKUP}", "b"], "k": 2, "points": [0, 1, 10, 11] }`,
  'markup.instance.json': { k: 2, points: [0, MARKUP] },
  'tolerate.clustering.json': { ...PAIRS, labels: UNFAIR },
  'hard.json': hardClustering(),
};

describe('commands and editor features, as a user meets them', () => {
  let editor: Workbench;
  const written = (file: string) => eventually(() => JSON.parse(editor.read(file)));
  const run = (title: string) => editor.runCommand(`Fair Clustering: ${title}`);

  before(async function () {
    this.timeout(600_000);
    editor = await openEditor({ files: FILES, settings: { 'fairClustering.budget': 3600 } });
  });

  after(() => editor?.close());

  afterEach(async function () {
    await editor.screenshot(`prompts ${this.currentTest?.title}`);
    await editor.runCommand('Notifications: Clear All Notifications');
  });

  it('Audit Workspace sums up, and the log has each file', async () => {
    await run('Audit Workspace');
    await editor.notification('Audited 3 clusterings: 1 proven fair and 2 with a violation.');
    await run('Show Log');
    await editor.page
      .locator('.panel .view-line', { hasText: /passed\safter/ })
      .first()
      .waitFor();
  });

  it('Run GreedyCapture has a file picked, and asks a CSV for k', async () => {
    await run('Run GreedyCapture');
    await editor.pick('pairs.csv');
    await editor.answer('How many clusters', 'two');
    await editor.quickInput.getByText('Enter a whole number').waitFor();
    await editor.answer('whole number', '2');
    assert.deepEqual(await written('pairs.greedy-capture.clustering.json'), {
      instance: 'pairs.csv',
      k: 2,
      labels: FAIR,
    });
    await editor.status('Fair');
  });

  it('Cluster With…, from the Explorer, runs the algorithm that is picked', async () => {
    await editor.page
      .locator('.explorer-item', { hasText: 'line.instance.json' })
      .click({ button: 'right' });
    await editor.page.getByRole('menuitem', { name: 'Fair Clustering' }).hover();
    await editor.page.getByRole('menuitem', { name: 'Cluster With…' }).hover();
    await editor.page.keyboard.press('Enter');
    await editor.pick('GreedyCohesiveClustering');
    await editor.pick('maximum');
    const { loss, labels } = await written('line.greedy-cohesive.clustering.json');
    assert.deepEqual({ loss, labels }, { loss: 'maximum', labels: FAIR });
    await editor.notification('proven to meet FJR exactly');
  });

  it('Create Instance turns a CSV into an instance and a clustering', async () => {
    await editor.openFile('people.csv');
    await run('Create Instance from Data…');
    await editor.pick('shoe');
    await editor.screenshot('features');
    await editor.quickInput.getByRole('button', { name: 'OK' }).click();
    await editor.pick('name');
    await editor.pick('team');
    await editor.pick('With unscaled columns');
    await editor.pick('euclidean');
    await editor.answer('How many clusters', '2');
    await editor.status('FJR 10.00×');
    assert.deepEqual(await written('people.instance.json'), {
      k: 2,
      points: 'people.csv',
      columns: ['age'],
      ids: 'name',
      scale: 'none',
    });
    assert.deepEqual(await written('people.clustering.json'), {
      instance: 'people.instance.json',
      labels: { column: 'team' },
    });
  });

  it("keeps a user's text from becoming a link in a hover or a notification", async () => {
    await editor.openFile('markup.clustering.json', 2, 3);
    await editor.status('FJR');
    await editor.runCommand('Show or Focus Hover');
    const hover = editor.page.locator('.monaco-hover .markdown-hover', {
      hasText: 'is in cluster',
    });
    assert.ok((await hover.innerText()).replaceAll('\u200b', '').includes(MARKUP));
    assert.equal(await hover.locator('a').count(), 0);
    await editor.screenshot('hover');

    await editor.openFile('markup.instance.json');
    await run('Run GreedyCapture');
    const message = (await editor.notification('command:a.b')).locator(
      '.notification-list-item-message',
    );
    assert.equal(await message.locator('a').count(), 0);
  });

  it('applies a quick fix from the light bulb', async () => {
    await editor.openFile('tolerate.clustering.json');
    await editor.status('FJR 10.00×');
    await editor.runCommand('Go to Next Problem (Error, Warning, Info)');
    await editor.runCommand('Quick Fix...');
    const fix = editor.page.locator('.action-widget .monaco-list-row', { hasText: 'Tolerate' });
    await fix.waitFor();
    await editor.screenshot('quick fixes');
    await editor.page.keyboard.press('ArrowUp');
    await editor.page.keyboard.press('Enter');
    await editor.status('Fair');
  });

  it('offers to update the paths that a rename in the Explorer breaks', async () => {
    const file = 'linked.clustering.json';
    editor.write({ 'before.csv': PAIRS_CSV, [file]: { k: 2, points: 'before.csv', labels: FAIR } });
    await editor.openFile(file);
    await editor.status('Fair');
    await editor.openFile('before.csv');
    await editor.runCommand('File: Reveal Active File in Explorer View');
    await editor.page.locator('.explorer-folders-view .focused', { hasText: 'before.csv' }).click();
    await editor.page.keyboard.press('F2');
    const name = editor.page.locator('.explorer-folders-view input');
    await name.fill('after.csv');
    await name.press('Enter');
    const offer = await editor.notification(
      `before.csv is now after.csv. Update the paths in ${file}?`,
    );
    await editor.screenshot('rename');
    await offer.getByRole('button', { name: 'Update Paths' }).click();
    await eventually(() => assert.equal(JSON.parse(editor.read(file)).points, 'after.csv'));
    await editor.openFile(file);
    await editor.status('Fair');
  });

  it('shows a long search as running, and cancels it from its notification', async () => {
    await editor.openFile('hard.json');
    await run('Audit File');
    const status = await editor.status('FJR');
    await status.locator('.codicon-loading').waitFor();
    const progress = await editor.notification('Auditing hard.json');
    await progress.getByRole('button', { name: 'Cancel' }).click();
    await status.locator('.codicon-warning').waitFor();
    await editor.notification('hard.json: FJR violated');
    await status.hover();
    await editor.page.locator('.workbench-hover', { hasText: '3,000 points' }).waitFor();
  });

  it('writes nothing when a prompt is dismissed', async () => {
    const before = readdirSync(editor.folder);
    await editor.openFile('pairs.csv');
    await run('Run GreedyCapture');
    await editor.quickInput.getByText('How many clusters').waitFor();
    await editor.page.keyboard.press('Escape');
    await run('Audit Workspace');
    await editor.notification(/Audit(ed|ing)/);
    assert.deepEqual(readdirSync(editor.folder), before);
    assert.equal(await editor.page.locator('.notification-toast .codicon-error').count(), 0);
  });
});
