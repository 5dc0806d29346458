import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually } from '../harness/eventually';
import { hardClustering, PAIRS, PAIRS_CSV, UNFAIR } from '../harness/samples';
import { applyFix, fixTitles } from './quickFixes';
import {
  expectCodes,
  expectVerdict,
  lenses,
  open,
  run,
  set,
  type,
  uriOf,
  useSandbox,
  write,
} from './sandbox';

const { executeCommand } = vscode.commands;
const FILE = 'a.clustering.json';
const TEXT = `{
\t// Two pairs
\t"k": 2,
\t"points": [0, 1, 10, 13],
\t"ids": ["ann", "bo", "cy", "di"],
\t"labels": ["red", "blue", "red", "blue"]
}`;

async function hoverAt(file: string, text: string) {
  const document = await open(file);
  const position = document.positionAt(document.getText().indexOf(text) + 1);
  return eventually(async () => {
    const hovers = await executeCommand<vscode.Hover[]>(
      'vscode.executeHoverProvider',
      document.uri,
      position,
    );
    const texts = hovers.flatMap(({ contents }) =>
      contents.map((part) => (part as vscode.MarkdownString).value),
    );
    const ours = texts
      .filter((part) => /is (in cluster|noise)|more clustering/.test(part))
      .join('\n');
    assert.ok(ours, texts.join('\n'));
    return ours.replaceAll('\\', '');
  });
}

describe('in the editor', () => {
  useSandbox();

  it('tells the cluster, loss and gain of the label under the pointer', async () => {
    write({ [FILE]: TEXT });
    const text = await hoverAt(FILE, '"blue"');
    assert.match(text, /^\*\*bo\*\* \(row 1\) is in cluster \*\*blue\*\* \(2 points\)/);
    assert.match(
      text,
      /Largest distance to a cluster-mate: \*\*12\*\*, or \*\*1\*\* in the group of 2 .*12\.00×/,
    );
  });

  it('has a hover in a file of labels too, and for noise', async () => {
    write({
      [FILE]: { k: 2, points: 'points.csv', labels: 'labels.txt' },
      'points.csv': `${PAIRS_CSV}99\n`,
      'labels.txt': '10\n20\n10\n20\n-1\n',
    });
    assert.match(
      await hoverAt('labels.txt', '20'),
      /Row 1.* cluster \*\*20\*\* of a\.clustering\.json/,
    );
    assert.match(await hoverAt('labels.txt', '-1'), /Row 4\*\* is noise/);
  });

  it('tells of each clustering that reads a table, up to four', async () => {
    const names = [...'abcde'].map((stem) => `${stem}.clustering.json`);
    const clustering = { k: 2, points: 'points.csv', labels: [0, 1, 0, 1] };
    write({
      'points.csv': PAIRS_CSV,
      ...Object.fromEntries(names.map((name) => [name, clustering])),
    });
    for (const name of names) await expectCodes(name, 'fjr-violation');
    await open(names[4]);
    await eventually(async () => {
      const text = await hoverAt('points.csv', '10');
      assert.deepEqual(text.match(/\w\.clustering\.json/g), [names[4], ...names.slice(0, 3)]);
      assert.match(text, /1 more clustering/);
    });
  });

  it('does not let an id reverse a hover or a problem', async () => {
    write({ [FILE]: TEXT.replace('"bo"', '"b\u202Eo"').replace('"ann"', '"a\u202Enn"') });
    const [{ message, relatedInformation }] = await expectCodes(FILE, 'fjr-violation');
    const hover = await hoverAt(FILE, '"blue"');
    assert.match(hover, /^\*\*bu202eo\*\*/);
    assert.doesNotMatch(JSON.stringify([hover, message, relatedInformation]), /\u202E/);
  });

  it('puts the verdict above the labels, leading to the panel', async () => {
    write({ [FILE]: TEXT });
    await expectVerdict(FILE, /FJR violated: a group would be 10\.00× better off on its own$/);
    const [{ range, command }] = await lenses(FILE);
    assert.equal(range.start.line, 5);
    assert.equal(command?.command, 'fairClustering.showPanel');
  });

  it('offers the fixes that apply', async () => {
    write({ [FILE]: TEXT });
    assert.deepEqual(await fixTitles(FILE), [
      'Repair this clustering',
      'Show who would leave',
      'Run GreedyCapture on this instance',
      'Tolerate this FJR factor (set alpha to 10)',
    ]);

    await set('budget', 1e-6);
    write({ 'b.clustering.json': hardClustering(600) });
    await expectCodes('b.clustering.json', 'undecided');
    assert.deepEqual(await fixTitles('b.clustering.json'), ['Search longer']);
  });

  it('tolerates a factor by one edit that keeps the formatting', async () => {
    write({ [FILE]: TEXT });
    await applyFix(FILE, /Tolerate/);
    const document = await open(FILE);
    assert.equal(document.getText(), TEXT.replace('"labels"', '"alpha": 10,\n\t"labels"'));
    await expectVerdict(FILE, /Proven fair/);
    await executeCommand('undo');
    await eventually(() => assert.equal(document.getText(), TEXT));
  });

  it('tolerates the new factor of a file that has only just changed', async () => {
    write({ [FILE]: TEXT });
    await expectCodes(FILE, 'fjr-violation');
    const document = await type(FILE, TEXT.replace('10, 13', '20, 23'));
    await run('tolerate', uriOf(FILE), { criterion: 'fjr' });
    assert.match(document.getText(), /"alpha": 20,/);
  });

  it('asks before it tolerates more than the factor in view', async () => {
    write({ [FILE]: { k: 3, points: [0, 1, 10, 12, 100, 200], labels: [0, 0, 0, 0, 1, 2] } });
    const document = await open(FILE);
    await expectCodes(FILE, 'fjr-violation');
    const tolerateAnd = async (answer: string) => {
      let isDone = false;
      const factor = { criterion: 'fjr', loss: 'average' };
      void run('tolerate', uriOf(FILE), factor).then(() => (isDone = true));
      await eventually(async () => {
        await executeCommand(`workbench.action.${answer}`);
        assert.ok(isDone);
      });
      return JSON.parse(document.getText()).alpha;
    };
    // The factor is 10.5 by average distance, and 11 by largest distance.
    assert.equal(await tolerateAnd('closeQuickOpen'), undefined);
    assert.equal(await tolerateAnd('acceptSelectedQuickOpenItem'), 11);
  });

  it('tolerates a factor in a file with mixed line endings', async () => {
    write({ [FILE]: TEXT.replace('\n', '\r\n') });
    await applyFix(FILE, /Tolerate/);
    assert.match((await open(FILE)).getText(), /\],\n\t"alpha": 10,\n\t"labels"/);
  });

  it('tolerates a factor in a bare list of labels', async () => {
    write({ [FILE]: UNFAIR, 'a.instance.json': PAIRS });
    await applyFix(FILE, /Tolerate/);
    assert.deepEqual(JSON.parse((await open(FILE)).getText()), { alpha: 10, labels: UNFAIR });
  });

  it('does not tolerate an infinite factor', async () => {
    write({ [FILE]: { k: 2, points: [0, 0, 5, 5], labels: UNFAIR } });
    await expectVerdict(FILE, /infinitely better off/);
    assert.doesNotMatch((await fixTitles(FILE)).join(), /Tolerate/);
    await run('tolerate', uriOf(FILE), { criterion: 'fjr' });
    assert.equal((await open(FILE)).isDirty, false);
  });

  it('completes keys from the schema', async () => {
    write({ 'a.instance.json': '{ "k": 2,  }' });
    const { uri } = await open('a.instance.json');
    await eventually(async () => {
      const { items } = await executeCommand<vscode.CompletionList>(
        'vscode.executeCompletionItemProvider',
        uri,
        new vscode.Position(0, 10),
      );
      assert.ok(items.some(({ label }) => label === 'metric'));
    });
  });
});
