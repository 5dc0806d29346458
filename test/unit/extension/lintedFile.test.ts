import assert from 'node:assert/strict';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { LintedFile } from '../../../src/extension/linter/lintedFile';

const effort = (priority, budgetSeconds) => ({ priority, budgetSeconds, isRequested: false });
const IN_VIEW = effort('foreground', 10);
const OUT_OF_VIEW = effort('background', 1);

const interval = (lower, upper) => ({
  problems: [`${lower} to ${upper}`],
  report: { summary: { audits: [{ lower, upper, exact: lower === upper }] } },
});

/** A file whose checks end when, and with what, the test says. */
function scriptedFile() {
  const checks = [];
  const file = new LintedFile(undefined, {
    effortFor: () => IN_VIEW,
    changed: () => {},
    check: (_, options) =>
      new Promise((resolve) => {
        checks.push({ ...options, end: (findings) => (resolve(findings), nextTurn()) });
      }),
  });
  return { file, checks };
}

describe('a linted file', () => {
  it('ignores a result that arrives after a newer one', async () => {
    const { file, checks } = scriptedFile();
    file.search(IN_VIEW);
    file.search(IN_VIEW);
    assert.ok(checks[0].signal.aborted);
    await checks[1].end(interval(1, 1));
    await checks[0].end(interval(2, 2));
    assert.deepEqual(file.problems, ['1 to 1']);
  });

  it('ignores a result for text that has been edited since', async () => {
    const { file, checks } = scriptedFile();
    file.search(IN_VIEW);
    file.invalidate(60_000);
    await checks[0].end(interval(2, 2));
    assert.deepEqual([file.state.running, file.state.report, file.problems], [true, undefined, []]);
    file.dispose();
  });

  it('keeps what was proven when a longer search is stopped before it has caught up', async () => {
    const { file, checks } = scriptedFile();
    file.search(IN_VIEW);
    await checks[0].end(interval(1.4, 1.5));
    for (const stoppedWith of [interval(1, 4), undefined]) {
      file.search(IN_VIEW);
      file.stop();
      await checks.at(-1).end(stoppedWith);
      assert.deepEqual([file.state.running, file.problems], [false, ['1.4 to 1.5']]);
    }
    file.search(IN_VIEW);
    file.stop();
    await checks.at(-1).end(interval(1.45, 1.5));
    assert.deepEqual(file.problems, ['1.45 to 1.5']);
  });

  it('searches on when it comes into view, only if more time could tell more', async () => {
    const { file, checks } = scriptedFile();
    file.search(OUT_OF_VIEW);
    await checks[0].end(interval(1, 2));
    file.adjust(IN_VIEW);
    await checks[1].end(interval(1, 1.5));
    file.adjust(IN_VIEW);
    assert.deepEqual(
      checks.map((check) => check.effort),
      [OUT_OF_VIEW, IN_VIEW],
    );
  });

  it('gives way when it leaves the view, unless the user asked for the search', () => {
    const { file, checks } = scriptedFile();
    file.search(IN_VIEW);
    file.adjust(OUT_OF_VIEW);
    assert.equal(file.effort, OUT_OF_VIEW);
    file.search({ ...IN_VIEW, isRequested: true });
    file.adjust(OUT_OF_VIEW);
    assert.equal(checks.at(-1).signal.aborted, false);
  });

  it('lets go of whoever waits for it when it is forgotten', async () => {
    const { file } = scriptedFile();
    file.search(IN_VIEW);
    const settled = file.settled();
    file.dispose();
    await settled;
    assert.ok(file.isMissing);
  });
});
