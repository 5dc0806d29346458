import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import type { Frame } from 'playwright-core';
import { unpackSnapshots } from '../../../src/report/panel/snapshot';
import { blobFiles } from '../harness/blobs';
import { eventually } from '../harness/eventually';
import { openEditor } from '../harness/openEditor';
import { assertText, centreOf, panelOn, resizePanel, settled } from '../harness/panel';
import { CUSTOMERS_CSV } from '../../oracles/customers';
import type { Workbench } from '../harness/workbench';

const MARKUP = '<img src=x onerror=alert(1)>';
const FORMULA = '=1+1';
const EAST = '<b>east</b>';

/** A unit square whose corners are dealt out to three far clusters, and one noise point. */
const ROWS = [
  [MARKUP, 0, 0, 'west'],
  [FORMULA, 1, 0, EAST],
  ['c', 0, 1, 'west'],
  ['d', 1, 1, 'north'],
  ['w1', -10, 0, 'west'],
  ['w2', -10, 1, 'west'],
  ['w3', -11, 0, 'west'],
  ['e1', 10, 0, EAST],
  ['e2', 10, 1, EAST],
  ['e3', 11, 0, EAST],
  ['n1', 0, 10, 'north'],
  ['n2', 1, 10, 'north'],
  ['stray', 5, -5, null],
];
const TOWN = 'town.clustering.json';
const IRIS = 'iris/kmeans.clustering.json';

/** Row `r` has its label on line `r` + 2. */
const clustering = (labels = ROWS.map((row) => row[3]), options = '') =>
  `{ "instance": "town.instance.json", ${options} "labels": [\n` +
  `${labels.map((label) => JSON.stringify(label)).join(',\n')}\n] }`;

describe('the panel', () => {
  let editor: Workbench;
  let panel: Frame;
  const faults: string[] = [];
  const at = (selector: string) => panel.locator(selector);
  const press = (name: string | RegExp) => panel.getByRole('button', { name }).first().click();
  const pixels = () => at('canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  const assertIds = (expected: string[]) =>
    eventually(async () => assert.deepEqual(await at('tbody th').allTextContents(), expected));

  async function openBeside(file: string, line?: number, column?: number) {
    await editor.page.locator('.editor-group-container').first().locator('.tab.active').click();
    await editor.openFile(file, line, column);
  }

  /** Where a point is drawn, found by putting the cursor on its label. */
  async function placeOf(row: number) {
    await openBeside(TOWN, 1, 1);
    await at('.plot-ring.selected').waitFor({ state: 'hidden' });
    await openBeside(TOWN, row + 2, 2);
    return centreOf(at('.plot-ring.selected'));
  }

  async function exported(link: string | RegExp, file: string) {
    await press(link);
    const input = editor.quickInput.locator('.quick-input-box input');
    await eventually(async () => assert.equal(path.basename(await input.inputValue()), file));
    await editor.quickInput.getByRole('button', { name: 'OK' }).click();
    return eventually(() => readFileSync(path.join(editor.folder, file)));
  }

  before(async () => {
    const points = ROWS.map(([id, x, y]) => ({ id, x, y }));
    editor = await openEditor({
      copyOf: 'examples',
      files: {
        'town.instance.json': { k: 3, points },
        [TOWN]: clustering(),
      },
      viewport: { width: 1500, height: 1100 },
    });
    editor.page.on('console', (message) => {
      const isOurs = /webview\.js|fake\.html/.test(message.location().url);
      if (isOurs && message.type() === 'error') faults.push(message.text());
    });
    editor.page.on('pageerror', ({ stack }) => stack?.includes('webview.js') && faults.push(stack));
  });

  after(() => editor?.close());
  afterEach(async function () {
    if (this.currentTest.isFailed())
      await editor.screenshot(`panel ${this.currentTest.title.slice(0, 20)}`);
    assert.deepEqual(faults.splice(0), []);
  });

  it('says what to do when no clustering is open, and then follows the one that is opened', async () => {
    await editor.openFile('town.instance.json');
    await editor.runCommand('Fair Clustering: Show Panel');
    panel = await editor.webview('.welcome:not([hidden])');
    await assertText(at('.welcome'), /No clustering is open[^]*Open Example/);
    await openBeside(TOWN);
    panel = await panelOn(editor, TOWN);
  });

  it('gives the verdict, the four factors, the legend and how the data was read', async () => {
    await settled(panel);
    await assertText(
      at('.verdict'),
      /^Very unfair[^]*would be at most [\d.]+ away, not[^]*One group of 4 points[^]*Run GreedyCapture/,
    );
    assert.equal(await panel.getByRole('radio', { name: /exact, violated/ }).count(), 4);
    await assertText(at('.legend'), /west\s+\(5\)[^]*Noise, left out\s+\(1\)/);
    await assertText(at('.data'), /Columns\s+x, y[^]*Metric\s+euclidean\s+Scaling\s+none/);
    assert.match(await at('canvas').getAttribute('aria-label'), /13 points.*4 that would leave/);
  });

  it('explains the chosen factor, member by member, in a table that sorts', async () => {
    // d is √82 from its farthest cluster-mate, and the square's diagonal is √2.
    await panel.getByRole('radio', { name: /^FJR · maximum loss: 6\.40×/ }).click();
    await assertText(at('.reasons'), /6\.40× is limited by point d, best off now \(9\.06\)/);
    await panel.getByRole('radio', { name: /^Core · maximum/ }).click();
    await assertText(at('.reasons'), /point d, which gains least: 9\.06 → 1\.41/);
    assert.deepEqual(await at('tbody th:has(.limit)').allTextContents(), ['d']);
    assert.equal(await at('.loss-chart .member').count(), 4);
    await at('thead').getByRole('button', { name: 'Now' }).click();
    await assertIds(['c', MARKUP, FORMULA, 'd']);
    await at('thead').getByRole('button', { name: 'Now' }).click();
    await assertIds(['d', FORMULA, MARKUP, 'c']);
  });

  it('switches between now and if they left', async () => {
    const now = await pixels();
    await press('If they left');
    await assertText(at('.legend'), /New cluster\s+\(4\)[^]*west\s+\(5 → 3\)/);
    await eventually(async () => assert.notEqual(await pixels(), now));
    await press(/^Now$/);
  });

  it('rings the point under the cursor, and keeps ids and labels as text', async () => {
    const { x, y } = await placeOf(0);
    await editor.page.mouse.move(x, y);
    await assertText(at('.plot-tooltip'), /<img src=x[^]*Cluster\s+west[^]*Maximum loss\s+11/);
    await assertText(at('.legend'), /<b>east<\/b>/);
    assert.equal(await at('img, b').count(), 0);
  });

  it('has a policy that allows no script but its own', async () => {
    const policy = await at('meta[http-equiv]').getAttribute('content');
    assert.match(policy, /^default-src 'none'; script-src 'nonce-[^' ]+';/);
    assert.doesNotMatch(policy, /unsafe/);
  });

  it('reveals a clicked point in the file, and keeps the focus', async () => {
    const { x, y } = await placeOf(9);
    await placeOf(0);
    await editor.page.mouse.click(x, y);
    await assertText(editor.page.locator('.line-numbers.active-line-number'), /^11$/);
    assert.ok(await panel.evaluate(() => document.hasFocus()));
  });

  it('measures a lassoed group, and says whether it is large enough', async () => {
    const { x, y } = await placeOf(7);
    const { mouse } = editor.page;
    await press(/^Lasso/);
    await mouse.move(x - 40, y - 60);
    await mouse.down();
    await mouse.move(x + 38, y - 60, { steps: 3 });
    await mouse.move(x + 38, y + 40, { steps: 3 });
    await mouse.move(x - 40, y + 40, { steps: 3 });
    await mouse.up();
    await assertText(at('.selection'), /3 points: 1 short of the 4.*All would be.*not a violation/);
    await assertIds(['e1', 'e2', 'e3']);
    await press(/^Clear the selection/);
    await at('.selection').waitFor({ state: 'hidden' });
  });

  it('pans, zooms and fits', async () => {
    const ring = at('.plot-ring.selected');
    const start = await placeOf(3);
    const assertShift = (check: (shift: number) => boolean) =>
      eventually(async () => assert.ok(check((await centreOf(ring)).x - start.x)));
    const { mouse } = editor.page;
    await mouse.move(start.x - 100, start.y - 50);
    await mouse.down();
    await mouse.move(start.x - 70, start.y - 50, { steps: 3 });
    await mouse.up();
    await assertShift((shift) => Math.abs(shift - 30) < 1);
    await mouse.wheel(0, -200);
    await assertShift((shift) => shift > 50);
    await press(/^Fit/);
    await assertShift((shift) => Math.abs(shift) < 1);
    await press(/^Zoom to the group/);
    await assertShift((shift) => shift > 50);
    await press(/^Fit/);
    await assertShift((shift) => Math.abs(shift) < 1);
  });

  it('can be worked from the keyboard', async () => {
    await placeOf(3);
    await at('canvas').press('n');
    await assertText(at('.plot-tooltip'), /^Point w1/);
    await at('canvas').press('Enter');
    await assertText(editor.page.locator('.line-numbers.active-line-number'), /^6$/);
    await at('canvas').press('Space');
    await assertText(at('.selection'), /5 points: large enough/);
    await at('canvas').press('Escape');
    await at('.selection').waitFor({ state: 'hidden' });
  });

  it('exports the plot as PNG and SVG, and the coalition as CSV', async () => {
    assert.equal((await exported(/as PNG/, 'town.png')).toString('latin1', 1, 4), 'PNG');
    const picture = (await exported(/as SVG/, 'town.svg')).toString();
    const texts = await panel.evaluate((markup) => {
      const parsed = new DOMParser().parseFromString(markup, 'image/svg+xml');
      return Array.from(parsed.querySelectorAll('text, parsererror'), (text) => text.textContent);
    }, picture);
    assert.ok(texts.includes(`${EAST} (4)`), texts.join());
    assert.match((await exported(/CSV/, 'town.coalition.csv')).toString(), /\n1,"'=1\+1",<b>east/);
  });

  it('exports the labels, and the page as one file', async () => {
    assert.match(
      (await exported(/^Labels/, 'town.labels.csv')).toString(),
      /^id,label\n[^]*\nd,north\n[^]*\nstray,\n$/,
    );
    const report = (await exported(/HTML report/, 'town.report.html')).toString();
    const [{ audit, view }] = unpackSnapshots(/id="snapshots">(.*?)<\/script>/.exec(report)[1]);
    assert.deepEqual([audit.verdict, view.labels.length], ['violated', 13]);
    assert.ok(!report.includes(editor.folder));
  });

  it('paints in the colours of each theme', async () => {
    const corner = () =>
      at('canvas').evaluate((canvas: HTMLCanvasElement) => {
        return canvas.getContext('2d').getImageData(0, canvas.height - 1, 1, 1).data[0];
      });
    for (const [theme, red] of [
      ['light', 255],
      ['highContrast', 0],
    ] as const) {
      await editor.setTheme(theme);
      await eventually(async () => assert.equal(await corner(), red));
    }
  });

  it('follows edits: to an error with its place, an infinite factor, and a pass', async () => {
    editor.write({ [TOWN]: clustering(['west']) });
    await assertText(at('.verdict'), /cannot be audited[^]*town\.clustering\.json:\d/);
    editor.write({ [TOWN]: clustering(undefined, '"k": 12,') });
    await assertText(at('.factor').first(), /exact\s+∞/);
    const fair = ROWS.map(([id], row) => (row < 4 ? 'square' : String(id)[0]));
    editor.write({ [TOWN]: clustering(fair, '"k": 5, "loss": "maximum",') });
    await assertText(at('.verdict'), /Proportionally fair/);
    await assertText(at('.legend'), /square\s+\(4\)/);
    assert.equal(await panel.getByRole('radio').count(), 2);
  });

  it('draws a large set, and fetches a hovered point’s losses', async () => {
    editor.write(blobFiles('many', 20_000, 4));
    await openBeside('many.clustering.json');
    panel = await panelOn(editor, 'many.clustering.json');
    await at('canvas').press('n');
    await assertText(at('.plot-tooltip'), /^Point p0[^]*Average loss\s+\d/);
  });

  it('lets go of a clustering that is deleted, and takes it up when it is back', async () => {
    await openBeside(TOWN);
    await panelOn(editor, TOWN);
    rmSync(path.join(editor.folder, TOWN));
    await at('.welcome').waitFor();
    editor.write({ [TOWN]: clustering() });
    await panelOn(editor, TOWN);
  });

  it('says what a projection keeps, and shows any two columns', async () => {
    await openBeside('villages/districts.clustering.json');
    await assertText(at('.caption'), /multidimensional scaling, keeping \d+%/);
    await openBeside(IRIS);
    await assertText(at('.caption'), /principal components of 4 columns, keeping 98%/);
    await panel.getByRole('combobox', { name: 'Projection' }).click();
    await panel.getByRole('option', { name: 'Two columns' }).click();
    await panel.getByRole('combobox', { name: 'Vertical axis' }).click();
    await panel.getByRole('option', { name: 'petal length' }).click();
    await assertText(at('.caption'), /Two columns of the table/);
  });

  it('fits a column of 350 pixels', async () => {
    await resizePanel(editor, 350);
    await eventually(async () => {
      const [window, content, page] = await panel.evaluate(() => {
        const { scrollWidth, clientWidth } = document.documentElement;
        return [innerWidth, scrollWidth, clientWidth];
      });
      assert.ok(window <= 352 && content <= page, `${content} pixels in ${page} of ${window}`);
    });
  });

  it('keeps the user’s choices when hidden, and when the window reloads', async () => {
    const assertRestored = async () => {
      panel = await panelOn(editor, IRIS);
      await at(
        '[aria-label="Vertical axis"] [aria-selected="true"]:text-is("petal length")',
      ).waitFor({ state: 'attached' });
      await assertText(at('.legend'), /New cluster/);
      assert.ok(await panel.getByRole('radio', { name: /^Core · average/ }).isChecked());
    };
    await panel.getByRole('radio', { name: /^Core · average/ }).click();
    await press('If they left');
    await editor.openFile('iris/iris.instance.json');
    await eventually(() => assert.ok(panel.isDetached()));
    await editor.runCommand('Fair Clustering: Show Panel');
    await assertRestored();
    await editor.reload();
    await assertRestored();
  });

  it('puts a doubt before the verdict everywhere, and fixes it with one click', async () => {
    const file = 'raw.clustering.json';
    editor.write({
      'raw.csv': CUSTOMERS_CSV,
      [file]: { points: 'raw.csv', labels: { column: 'cluster' } },
    });
    await openBeside(file);
    panel = await panelOn(editor, file);
    await assertText(at('.verdict'), /^The data may be misread[^]*As it is read now/);
    await editor.status('Check the reading');
    await editor.page.locator('.codelens-decoration', { hasText: 'may be misread' }).waitFor();
    await at('.remedies vscode-button').first().click();
    await assertText(at('.verdict'), /^Unfair[^]*1\.12×/);
    assert.match(editor.read(file), /"scale"/);
  });

  it('requires only FJR from the verdict', async () => {
    const file = 'empty-core/lenient.clustering.json';
    editor.write({ [file]: editor.read('empty-core/halves.clustering.json') });
    await openBeside(file);
    panel = await panelOn(editor, file);
    await assertText(at('.verdict'), /^Fair by FJR[^]*Not in the core/);
    // A click can be lost while the page of a new file is still being redrawn.
    await eventually(async () => {
      const button = panel.getByRole('button', { name: 'Require Only FJR' });
      if (await button.isVisible()) await button.click({ timeout: 2000 });
      await editor.page.waitForTimeout(1000);
      assert.equal(JSON.parse(editor.read(file)).require, 'fjr');
    });
  });

  it('tolerates a core factor from the verdict', async () => {
    const file = 'empty-core/halves.clustering.json';
    await openBeside(file);
    panel = await panelOn(editor, file);
    await press('Tolerate This Factor');
    await assertText(at('h1:visible'), /Fair within the tolerated 2×/);
    await editor.runCommand('File: Revert File');
    await openBeside(IRIS);
    panel = await panelOn(editor, IRIS);
  });

  it('runs GreedyCapture from the verdict, and turns to the result', async () => {
    await press('Run GreedyCapture');
    await editor.page
      .getByRole('tab', { name: /greedy/i })
      .first()
      .waitFor();
  });
});
