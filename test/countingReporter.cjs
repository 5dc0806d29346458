const { writeFileSync } = require('node:fs');
const { reporters, Runner } = require('mocha');

const { EVENT_RUN_END, EVENT_TEST_FAIL, EVENT_TEST_PASS } = Runner.constants;

/** Mocha's spec reporter, which also leaves each test file's counts for `npm test` to add up. */
module.exports = class CountingReporter extends reporters.Spec {
  constructor(runner, options) {
    super(runner, options);
    const countsFile = options.reporterOption?.countsFile ?? process.env.TEST_COUNTS_FILE;
    const byFile = {};
    const countsOf = ({ file = '' }) => (byFile[file] ??= { passed: 0, failed: 0 });
    runner.on(EVENT_TEST_PASS, (test) => countsOf(test).passed++);
    runner.on(EVENT_TEST_FAIL, (test) => countsOf(test).failed++);
    runner.once(EVENT_RUN_END, () => {
      // An uncaught error can end the run before some files have had their turn.
      runner.suite.eachTest(({ file = '' }) => (byFile[file] ??= { passed: 0, failed: 1 }));
      if (countsFile) writeFileSync(countsFile, JSON.stringify(byFile));
    });
  }
};
