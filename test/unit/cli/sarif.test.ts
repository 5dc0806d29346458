import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import assert from 'node:assert/strict';
import schema from '../../fixtures/sarif/sarif-2.1.0.schema.json';
import { FAIR, UNFAIR } from '../jobs/support/cases';
import { scratch } from '../jobs/support/scratch';
import { fairclust } from './support/fairclust';

describe('fairclust audit --format sarif', () => {
  let validate;
  // One of the schema's patterns is not valid as a Unicode regular expression.
  before(() => (validate = addFormats(new Ajv({ unicodeRegExp: false })).compile(schema)));

  function sarifRun(files, ...args) {
    const folder = scratch(files);
    const { stdout } = fairclust(folder, 'audit', folder, '--format', 'sarif', ...args);
    const log = JSON.parse(stdout);
    assert.ok(validate(log), JSON.stringify(validate.errors));
    return log.runs[0];
  }

  it('gives valid results, with relative URIs and a rule for each', () => {
    const { results, tool } = sarifRun({
      'a b/#1.clustering.json': UNFAIR,
      'bad.clustering.json': '',
      'fair.clustering.json': FAIR,
    });
    const brief = ({ ruleId, level, locations: [{ physicalLocation }] }) =>
      `${physicalLocation.artifactLocation.uri} ${level} ${ruleId}`;
    assert.deepEqual(results.map(brief), [
      'a%20b/%231.clustering.json warning fjr-violation',
      'bad.clustering.json error incomplete-file',
    ]);
    assert.deepEqual(
      tool.driver.rules.map(({ id }) => id),
      ['fjr-violation', 'incomplete-file'],
    );
    assert.equal(results[0].relatedLocations.length, 2);
  });

  it('explains each rule, without links that lead nowhere', () => {
    const { tool } = sarifRun({ 'a.clustering.json': UNFAIR, 'b.clustering.json': '' });
    const [violation] = tool.driver.rules;
    assert.match(violation.help.text, /n \/ k points are entitled/);
    assert.match(violation.help.markdown, /^- repair the clustering/im);
    assert.doesNotMatch(violation.fullDescription.text, /^Warning|`|\n/);
    for (const { fullDescription, help } of tool.driver.rules) {
      // GitHub's limit.
      assert.ok(fullDescription.text.length > 20 && fullDescription.text.length <= 1024);
      assert.ok(help.text.includes(fullDescription.text));
      assert.doesNotMatch(help.markdown, /\]\(|^#/m);
    }
  });

  it('keeps ids from becoming links or placeholders', () => {
    const ids = ['[a](0)', '{0}', 'c', 'd'];
    const { results } = sarifRun({ 'a.clustering.json': { ...UNFAIR, ids } });
    assert.ok(results[0].message.text.includes('(\\[a\\](0) and {{0}})'));
  });

  it('tells a clean run from one that never started', () => {
    assert.deepEqual(sarifRun({ 'a.clustering.json': FAIR }).results, []);
    const { results, invocations } = sarifRun({}, '--k', '0');
    assert.deepEqual([results, invocations[0].executionSuccessful], [undefined, false]);
  });
});
