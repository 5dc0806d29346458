import assert from 'node:assert/strict';
import { cpSync, renameSync } from 'node:fs';
import path from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as delay } from 'node:timers/promises';
import * as vscode from 'vscode';
import manifest from '../../../package.json';
import { blobFiles } from '../../editor/harness/blobs';
import { eventually } from '../../editor/harness/eventually';
import { hardClustering, PAIRS, UNFAIR } from '../../editor/harness/samples';
import {
  codes,
  diagnostics,
  expectVerdict,
  open,
  outside,
  pathOf,
  run,
  set,
  uriOf,
  write,
} from '../../editor/host/sandbox';

const IRIS = 'kmeans.clustering.json';
const EDITS = 20;
const CANCELS = 8;
const STALL = 'longest stall of the host';

export async function main({ examples }: { examples: string }) {
  const extension = vscode.extensions.getExtension(`${manifest.publisher}.${manifest.name}`);
  assert.ok(extension);
  await extension.activate();
  cpSync(path.join(examples, 'iris'), pathOf(''), { recursive: true });
  await open(IRIS);
  await expectVerdict(IRIS, /warning/);
  // VS Code's own extensions are still starting, in the same process.
  await delay(5000);

  return [
    { work: `${STALL}: idle, as a baseline`, samples: [await longestStall(() => delay(5000))] },
    { work: 'edit to diagnostic, Iris', targetMs: 300, samples: await editIris() },
    { work: 'cancel, 3,000 points', targetMs: 200, samples: await cancelSearches() },
    { work: `${STALL}: 500 files`, targetMs: 50, samples: [await lintManyFiles()] },
    {
      work: `${STALL}: Audit Workspace on those`,
      targetMs: 50,
      samples: [await longestStall(async () => run('auditWorkspace'))],
    },
    {
      work: `${STALL}: 2,000 folders of build output`,
      targetMs: 50,
      samples: [await addBuildOutput()],
    },
    { work: `${STALL}: 200,000 points`, targetMs: 50, samples: [await auditLargeFile()] },
  ];
}

async function longestStall(work: () => Promise<unknown>) {
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  await work();
  delays.disable();
  return delays.max / 1e6;
}

/** Each edit moves one more flower out of the coalition's cluster, or back, so the message changes. */
async function editIris() {
  const samples = [];
  for (let edit = 0; edit < EDITS; edit++) {
    const [before] = diagnostics(IRIS);
    const change = new vscode.WorkspaceEdit();
    change.replace(uriOf(IRIS), new vscode.Range(3, 4, 3, 5), edit % 2 === 0 ? '1' : '0');
    const updated = diagnosticsChange(() => diagnostics(IRIS)[0]?.message !== before.message);
    const start = performance.now();
    await vscode.workspace.applyEdit(change);
    samples.push((await updated) - start);
    await expectVerdict(IRIS, /warning/);
    await delay(500);
  }
  return samples;
}

function diagnosticsChange(isAwaited: () => boolean) {
  return new Promise<number>((resolve) => {
    const timer = setInterval(() => {
      if (!isAwaited()) return;
      clearInterval(timer);
      resolve(performance.now());
    }, 2);
  });
}

async function cancelSearches() {
  await set('budget', 3600);
  write({ 'hard.json': hardClustering() });
  await open('hard.json');
  const samples = [];
  for (let round = 0; round < CANCELS; round++) {
    const audit = run('audit', uriOf('hard.json'));
    await delay(500 + 300 * round);
    const start = performance.now();
    await run('stopSearching');
    await audit;
    samples.push(performance.now() - start);
  }
  await set('budget', undefined);
  return samples;
}

/** Written elsewhere and moved in, so that writing them is not what stalls the host. */
function moveIn(files: Record<string, unknown>, folder: string) {
  write(Object.fromEntries(Object.entries(files).map(([name, text]) => [outside(name), text])));
  return () => renameSync(pathOf(outside('')), pathOf(folder));
}

function lintManyFiles() {
  const names = Array.from({ length: 500 }, (_, at) => `${at}.clustering.json`);
  const move = moveIn(
    Object.fromEntries(names.map((name) => [name, { ...PAIRS, labels: UNFAIR }])),
    'many',
  );
  return longestStall(async () => {
    move();
    for (const name of names) {
      await eventually(() => assert.deepEqual(codes(`many/${name}`), ['fjr-violation']));
      await delay(0);
    }
  });
}

function addBuildOutput() {
  const names = Array.from({ length: 2000 }, (_, at) => `${at % 40}/${at}/index.js`);
  const last = 'z/last.instance.json';
  const move = moveIn(Object.fromEntries([...names, last].map((name) => [name, '{'])), 'build');
  return longestStall(async () => {
    move();
    await eventually(() => assert.deepEqual(codes(`build/${last}`), ['incomplete-file']));
  });
}

async function auditLargeFile() {
  const move = moveIn(blobFiles('large', 200_000, 5), 'large');
  await delay(1000);
  return longestStall(async () => {
    move();
    await run('audit', uriOf('large/large.clustering.json'));
  });
}
