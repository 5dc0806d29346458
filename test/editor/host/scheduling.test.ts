import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import type { AuditReport } from '../../../src/report/audit/model';
import { eventually } from '../harness/eventually';
import { FAIR, hardClustering, PAIRS, UNFAIR } from '../harness/samples';
import {
  codes,
  diagnostics,
  expectCodes,
  expectVerdict,
  linterCaughtUp,
  open,
  run,
  set,
  type,
  uriOf,
  useSandbox,
  write,
} from './sandbox';
import { watchWorkers } from './workers';

const FILE = 'a.clustering.json';
const unfair = { ...PAIRS, labels: UNFAIR };
const HOUR = 3600;

const copies = (count: number, content: unknown) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at}.clustering.json`, content]));

describe('scheduling', () => {
  useSandbox();
  const workers = watchWorkers();

  async function startEndlessSearch() {
    await set('budget', HOUR);
    write({ [FILE]: hardClustering() });
    await expectVerdict(FILE, /./);
    await open(FILE);
    await expectVerdict(FILE, /loading~spin.*FJR violated.*Stop Searching/);
  }

  it('narrows the diagnostic as it searches, and keeps it when stopped', async () => {
    const seen = new Set<string>();
    const listener = vscode.languages.onDidChangeDiagnostics(() => {
      for (const { message } of diagnostics(FILE))
        if (/^Unfair by/.test(message)) seen.add(message);
    });
    await startEndlessSearch();
    await eventually(() => assert.ok(seen.size > 1));
    listener.dispose();
    await run('stopSearching', uriOf(FILE));
    await expectVerdict(FILE, /warning.*FJR violated.*Search Longer/);

    const longer = run<AuditReport>('searchLonger', uriOf(FILE));
    await expectVerdict(FILE, /FJR violated.*Stop Searching/);
    await run('stopSearching');
    assert.equal((await longer).verdict, 'violated');
    assert.ok(codes(FILE).includes('fjr-violation'));
  });

  it('never lets a slow result replace a newer one', async () => {
    await startEndlessSearch();
    await type(FILE, { ...PAIRS, labels: FAIR });
    await expectVerdict(FILE, /Proven fair/);
    await linterCaughtUp();
    assert.deepEqual(codes(FILE), []);
  });

  it('calls a file undecided when the time runs out, until a longer search decides it', async () => {
    await set('budget', 1e-6);
    write({ [FILE]: hardClustering(600) });
    const [note] = await expectCodes(FILE, 'undecided');
    assert.equal(note.severity, vscode.DiagnosticSeverity.Information);
    await expectVerdict(FILE, /Undecided.*Search Longer/);
    await eventually(async () => {
      assert.equal((await run<AuditReport>('searchLonger', uriOf(FILE))).verdict, 'violated');
    });
  });

  it('reports a worker that dies, and goes on with a new one', async () => {
    workers.areDying = true;
    write({ [FILE]: unfair });
    const [error] = await expectCodes(FILE, 'internal-error');
    assert.match(error.message, /could not be checked.*worker/);
    workers.areDying = false;
    await run('audit', uriOf(FILE));
    await expectCodes(FILE, 'fjr-violation');
  });

  it('lints 500 files on a few workers', async () => {
    const files = copies(500, unfair);
    write(files);
    for (const file of Object.keys(files)) await expectCodes(file, 'fjr-violation');
    assert.ok(new Set(workers.dispatches.map(({ worker }) => worker)).size <= 8);
  });

  it('shares the time among files out of view, and takes the active file first', async () => {
    await set('budget', HOUR);
    const { labels, ...instance } = hardClustering();
    write({ ...copies(200, { instance: 'hard.json', labels }), 'hard.json': instance });
    const started = () => new Set(workers.dispatches.map(({ uri }) => uri)).size;
    await eventually(() => assert.ok(started() > 4));
    write({ [FILE]: unfair });
    await open(FILE);
    await expectCodes(FILE, 'fjr-violation');
    assert.ok(started() < 200);
    await run('stopSearching');
  });
});
