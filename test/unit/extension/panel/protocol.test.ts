import assert from 'node:assert/strict';
import { isToHost } from '../../../../src/extension/panel/incoming';
import { LatestOnly } from '../../../../src/extension/panel/latestOnly';
import { decode, encode } from '../../../../src/extension/panel/protocol';
import { auditOf, factorOf, viewOf } from '../../webview/fixtures';

describe('the panel’s messages', () => {
  it('carry an infinite factor through JSON', () => {
    const audit = auditOf('undecided', [factorOf({ upper: Infinity })]);
    const message = { type: 'audit', audit } as const;
    assert.deepEqual(decode(JSON.parse(JSON.stringify(encode(message)))), message);
  });

  it('leave typed arrays as they are', () => {
    const view = viewOf(['a']);
    const sent = encode({ type: 'view', ticket: 1, view });
    assert.equal(sent.type === 'view' && sent.view.labels, view.labels);
  });

  it('are accepted from the page only when well formed', () => {
    const save = { type: 'save', format: 'csv', bytes: new Uint8Array(1) };
    for (const good of [{ type: 'ready' }, { type: 'view', ticket: 1 }, save]) {
      assert.ok(isToHost(good));
    }
    const bad = [
      null,
      'ready',
      { type: 'constructor' },
      { type: 'action', action: 'showLog' },
      { type: 'revealRow', row: -1 },
      { type: 'remedy', index: 0, title: { keys: {} } },
      { ...save, format: 'sh' },
      { ...save, bytes: [1] },
    ];
    assert.deepEqual(bad.filter(isToHost), []);
  });
});

describe('LatestOnly', () => {
  it('lets the running task finish, skips the overtaken, and outlives a failure', async () => {
    const tasks = new LatestOnly();
    let fail;
    let first;
    await new Promise<void>((started) => {
      first = tasks.run(() => new Promise((_, reject) => ((fail = reject), started())));
    });
    const later = [tasks.run(async () => 'second'), tasks.run(async () => 'third')];
    fail(new Error('first'));
    await assert.rejects(first, /first/);
    assert.deepEqual(await Promise.all(later), [undefined, 'third']);
  });
});
