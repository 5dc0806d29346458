import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Browser, type Page } from 'playwright-core';
import { installBrowser } from '../../../scripts/editor/install.mjs';
import { csvText } from '../../../src/report/wording/csvText';
import { ROOT, scratch } from '../../unit/jobs/support/scratch';
import { eventually, PATIENCE_MS } from '../harness/eventually';
import { assertText } from '../harness/panel';

const ID = '</script><img src=x onerror="document.title=1"><!--';
const COLUMN = '</script><b>town</b>';
const LEVEL = '<script>document.title=2</script>';

/** Forty young people of one town, dealt out to two clusters of others. */
const PEOPLE = csvText(
  ['id', 'age', 'pay', 'kids', COLUMN, 'team'],
  Array.from({ length: 120 }, (_, row) => [
    row === 0 ? ID : `p${row}`,
    [20, 50, 80][Math.floor(row / 40)] + (row < 40 ? 1 : 3) * (row % 8),
    30 + ((row * 7) % 11),
    row % 3,
    row < 40 ? LEVEL : 'Ayr',
    ['<u>a</u>', '\u202eb'][row < 40 ? row % 2 : Number(row >= 80)],
  ]),
);
const CLUSTERING = {
  points: 'people.csv',
  k: 3,
  columns: ['age', 'pay', 'kids'],
  scale: 'none',
  labels: { column: 'team' },
};

describe('the HTML report', () => {
  let browser: Browser;
  let page: Page;
  let folder: string;
  const faults: string[] = [];
  const at = (selector: string) => page.locator(selector);
  const paper = () =>
    at('canvas').evaluate(
      (canvas: HTMLCanvasElement) => canvas.getContext('2d').getImageData(0, 0, 1, 1).data[0],
    );

  before(async () => {
    folder = scratch({
      'people.csv': PEOPLE,
      'a.clustering.json': CLUSTERING,
      'b.clustering.json': { ...CLUSTERING, columns: ['<i>nothing</i>'] },
      'c.clustering.json': { points: [0, 0, 5, 9], labels: [0, 1, 0, 1] },
    });
    const args = [
      path.join(ROOT, 'dist/cli.js'),
      'audit',
      '.',
      '--format',
      'html',
      '--budget',
      '100',
    ];
    const { status, stdout } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
    assert.equal(status, 2);
    const report = path.join(folder, 'report.html');
    writeFileSync(report, stdout);

    browser = await chromium.launch(installBrowser());
    page = await browser.newPage({ offline: true, colorScheme: 'light' });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.addInitScript('globalThis.__name = (target) => target');
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (request) => request.isNavigationRequest() || faults.push(request.url()));
    await page.goto(pathToFileURL(report).href);
  });
  after(() => browser?.close());
  afterEach(() => assert.deepEqual(faults.splice(0), []));

  it('gives the verdict and who the group is, with nothing that needs the editor', async () => {
    await assertText(at('.verdict'), /^Very unfair[^]*One group of 40 points/);
    await assertText(
      at('.who'),
      /Mostly .*age 20–27 \(100%, against 0%[^]*no test of discrimination/,
    );
    assert.equal(await page.getByRole('button', { name: /Repair|Lasso/ }).count(), 0);
  });

  it('keeps ids, labels, column names and values as text', async () => {
    await page.getByPlaceholder('Find id').fill('ONERROR');
    await assertText(at('.plot-tooltip'), /Point <\/script><img[^]*<b>town<\/b>\s+<script>/);
    await page.getByRole('combobox', { name: 'Colour' }).click();
    await page.getByRole('option', { name: `Colour by ${COLUMN}` }).click();
    await assertText(at('.legend'), /Ayr\s+\(80\)\s+<script>.*\s+\(40\)/);
    await assertText(at('.members thead'), /<b>town<\/b>/);
    assert.doesNotMatch(await at('.verdict').innerText(), /\u202e/);
    assert.deepEqual([await at('img, b, u').count(), await at('script').count()], [0, 2]);
    assert.equal(await page.title(), 'Fairness: a.clustering.json');
  });

  it('starts two columns on one that shows the group, and shows another factor', async () => {
    await page.getByRole('combobox', { name: 'Projection' }).click();
    await page.getByRole('option', { name: 'Two columns' }).click();
    await at('.axis [aria-selected="true"]:text-is("age")').waitFor({ state: 'attached' });
    await page.getByRole('radio', { name: /^Core · average/ }).click();
    await assertText(at('.reasons'), /Average loss now[^]*which gains least/);
  });

  it('saves the members with their own columns', async () => {
    const download = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Export CSV' }).click();
    const text = readFileSync(await (await download).path(), 'utf8');
    assert.match(
      text,
      /limits_factor,age,pay,kids,<\/script><b>town<\/b>\r\n0,.*,20,30,0,<script>/,
    );
  });

  it('follows the system’s theme, and its own switch', async () => {
    assert.equal(await paper(), 255);
    await page.emulateMedia({ colorScheme: 'dark' });
    await eventually(async () => assert.equal(await paper(), 31));
    await page.getByRole('button', { name: 'Light theme' }).click();
    await eventually(async () => assert.equal(await paper(), 255));
  });

  it('holds every file, with bad input and infinite factors', async () => {
    await at('select').selectOption('b.clustering.json: bad input');
    await assertText(at('.verdict'), /cannot be audited[^]*<i>nothing<\/i>/);
    await at('select').selectOption('c.clustering.json: violated');
    await assertText(at('.verdict'), /infinitely better off/);
    await assertText(at('.members tbody'), /∞/);
  });
});
