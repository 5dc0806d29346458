import assert from 'node:assert/strict';
import { CUSTOMERS_CSV, NUMBERS } from '../../oracles/customers';
import { eventually } from '../harness/eventually';
import { openEditor } from '../harness/openEditor';
import { assertText, panelOn, showPanel } from '../harness/panel';
import type { Workbench } from '../harness/workbench';

const LABELS = { column: 'cluster' };
const FILES = {
  'customers.csv': CUSTOMERS_CSV,
  'raw.csv': CUSTOMERS_CSV,
  'raw.instance.json': { points: 'raw.csv', k: 5 },
  'raw.clustering.json': { instance: 'raw.instance.json', labels: LABELS },
  'asked.clustering.json': { points: 'raw.csv', labels: LABELS },
};

describe('a raw table whose labels were made on standardised columns', () => {
  let editor: Workbench;
  const written = (file: string) => eventually(() => JSON.parse(editor.read(file)));
  const run = (title: string) => editor.runCommand(`Fair Clustering: ${title}`);

  before(async function () {
    this.timeout(600_000);
    editor = await openEditor({ files: FILES, settings: { 'fairClustering.budget': 3600 } });
  });

  after(() => editor?.close());

  afterEach(async function () {
    await editor.screenshot(`spaces ${this.currentTest?.title}`);
    await editor.runCommand('View: Close All Editors');
  });

  it('gets the right verdict by a click and Enter', async () => {
    await editor.openFile('customers.csv');
    await editor.page.getByRole('button', { name: 'Audit Clustering in This Table' }).click();
    await assertText(
      editor.quickInput,
      /5 clusters in column "cluster"[^]*With standardised columns\s*100%/,
    );
    await editor.screenshot('spaces confirmation');
    await editor.page.keyboard.press('Enter');
    const panel = await panelOn(editor, 'customers.clustering.json');
    await assertText(panel.locator('.verdict'), /1\.12×/);
    assert.deepEqual(await written('customers.clustering.json'), {
      points: 'customers.csv',
      columns: NUMBERS,
      scale: 'standard',
      labels: LABELS,
    });
  });

  it('is doubted wherever the verdict stands, and the banner fixes the instance', async () => {
    const panel = await showPanel(editor, 'raw.clustering.json');
    await assertText(panel.locator('.doubts'), /made with standardised columns.*100%.*57%/);
    await editor.status('Check the reading');
    await editor.page.locator('.codelens-decoration', { hasText: 'misread' }).waitFor();
    await editor.screenshot('spaces doubt');
    await panel.getByRole('button', { name: 'Audit with standardised columns' }).click();
    await assertText(panel.locator('.verdict'), /1\.12×/);
    assert.equal(await panel.locator('.doubts').innerText(), '');
    assert.equal((await written('raw.instance.json')).scale, 'standard');
  });

  it('is asked about before a comparison, which can keep the reading', async () => {
    await editor.openFile('asked.clustering.json');
    await run('Compare Algorithms…');
    await editor.pick('Keep this reading');
    await editor.quickInput.getByText('Which numbers of clusters').waitFor();
    await editor.page.keyboard.press('Escape');
    assert.deepEqual((await written('asked.clustering.json')).confirmed, ['other-space']);
  });

  it('is clustered through the instance beside it', async () => {
    await editor.openFile('raw.csv');
    await run('Run GreedyCapture');
    await editor.pick('raw.instance.json');
    assert.equal(
      (await written('raw.greedy-capture.clustering.json')).instance,
      'raw.instance.json',
    );
  });

  // Last, so that closing the editor ends the search.
  it('is asked about before a repair, which then works on the fixed reading', async () => {
    editor.write({ 'repaired.clustering.json': FILES['asked.clustering.json'] });
    await editor.openFile('repaired.clustering.json');
    await run('Repair');
    await editor.quickInput.getByText('Repair as read').waitFor();
    await editor.screenshot('spaces question');
    await editor.pick('Audit with standardised columns');
    await editor.notification('Repairing repaired.clustering.json');
    assert.equal((await written('repaired.clustering.json')).scale, 'standard');
  });
});
