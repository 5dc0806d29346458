import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { packVsix } from '../../../scripts/lib/packVsix.mjs';
import { eventually } from '../harness/eventually';
import { writeFiles } from '../harness/files';
import { openEditor } from '../harness/openEditor';
import type { Workbench } from '../harness/workbench';

describe('the packaged extension, in a clean profile', () => {
  let folder: string;
  let vsix: string;
  let editor: Workbench;

  before(async function () {
    // The first run also installs the editor.
    this.timeout(600_000);
    folder = mkdtempSync(path.join(os.tmpdir(), 'fair-clustering-vsix-'));
    vsix = path.join(folder, 'extension.vsix');
    packVsix(vsix, { stdio: 'pipe' });
    editor = await openEditor({ vsix, copyOf: 'examples/iris' });
  });

  after(async () => {
    await editor?.close();
    rmSync(folder, { recursive: true });
  });

  afterEach(async function () {
    await editor.screenshot(`installed ${this.currentTest?.title}`);
    await editor.runCommand('View: Close All Editors');
  });

  const listed = (file: string, code: string) =>
    eventually(async () => {
      const problem = (await editor.problems()).find(
        (one) => one.file === file && one.code === code,
      );
      assert.ok(problem);
      return problem;
    });

  it('is under 3 MB', () => {
    assert.ok(statSync(vsix).size < 3e6);
  });

  it('lists the Iris violation in Problems, with no file opened', async () => {
    await eventually(async () => {
      const { text } = await listed('kmeans.clustering.json', 'fjr-violation');
      assert.match(text, /^Warning: Unfair by 1\.44×: 30 points/);
    });
  });

  it("leads from a problem's code to its explanation", async () => {
    await listed('kmeans.clustering.json', 'fjr-violation');
    await editor.page.locator('.markers-panel').getByText('fjr-violation').click();
    const rules = await editor.webview('#fjr-violation');
    const distanceFromTop = (heading: Element) => Math.abs(heading.getBoundingClientRect().top);
    await eventually(async () =>
      assert.ok((await rules.locator('#fjr-violation').evaluate(distanceFromTop)) < 80),
    );
  });

  it('draws the coalition in the panel', async () => {
    await editor.openFile('kmeans.clustering.json');
    await editor.page.locator('.codelens-decoration a', { hasText: 'FJR violated' }).click();
    await editor.webview(
      'canvas[aria-label*="150 points in 5 clusters"][aria-label*="30 that would leave"]',
    );
  });

  it('runs GreedyCapture from the palette, and finds no FJR violation in the result', async () => {
    const result = 'iris.greedy-capture.clustering.json';
    await editor.openFile('iris.instance.json');
    await editor.runCommand('Fair Clustering: Run GreedyCapture');
    await editor.page.locator('.tab.active', { hasText: result }).waitFor();
    await editor.page
      .locator('.codelens-decoration', { hasText: /Meets FJR|Proven fair/ })
      .waitFor();
    assert.equal(JSON.parse(editor.read(result)).labels.length, 150);

    // With the other file gone, all of Problems fits on screen.
    rmSync(path.join(editor.folder, 'kmeans.clustering.json'));
    await eventually(async () => {
      const problems = await editor.problems();
      assert.deepEqual(
        problems.filter(({ file, code }) => file !== result || code === 'fjr-violation'),
        [],
      );
    });
  });

  for (const name of ['duckdb-zstd-named.parquet', 'openpyxl-named.xlsx']) {
    it(`audits the points in ${name}`, async () => {
      const file = `${path.parse(name).name}.clustering.json`;
      writeFiles(editor.folder, {
        [name]: readFileSync(path.join('test/fixtures/tools/points', name)),
        [file]: { points: name, labels: [0, 1, 1, 0, 0, 1, 1] },
      });
      assert.match(
        (await listed(file, 'fjr-violation')).text,
        /Unfair by 1\.35×: 4 points \(Åse, bo/,
      );
      rmSync(path.join(editor.folder, file));
    });
  }

  it('opens a writable copy of the example from the walkthrough', async () => {
    await editor.runCommand('Welcome: Open Walkthrough...');
    await editor.pick('Get Started with Fair Clustering');
    await editor.webview('h1:text("When is a clustering unfair?")');
    await editor.screenshot('walkthrough');
    await editor.page.getByRole('button', { name: 'Open Example', exact: true }).click();
    await editor.status('FJR 1.44×');
    await editor.webview('canvas[aria-label*="would leave"]');

    const uri = await editor.page
      .locator('.monaco-editor[data-uri$=".json"]')
      .getAttribute('data-uri');
    const copy = decodeURIComponent(new URL(uri ?? '').pathname);
    assert.match(copy, /globalStorage/);
    await editor.page.locator('.tab', { hasText: 'Walkthrough' }).click();
    await editor.page.getByText('Make a fairer clustering').click();
    await editor.page.getByRole('button', { name: 'Run GreedyCapture', exact: true }).click();
    await editor.pick(/globalStorage/);
    await eventually(() => assert.ok(existsSync(copy.replace('kmeans', 'iris.greedy-capture'))));
  });
});
