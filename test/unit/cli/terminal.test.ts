import assert from 'node:assert/strict';
import { worstOutcome } from '../../../src/cli/exitCodes';
import { ProgressLine } from '../../../src/cli/terminal/progressLine';
import { styleOf, wrapped } from '../../../src/cli/terminal/style';

describe('the terminal', () => {
  it('gets colour unless it is a pipe, is dumb, or NO_COLOR is set', () => {
    const red = (isTTY, env) => styleOf({ isTTY }, env).paint('red', 'x');
    assert.equal(red(true, {}), '\x1b[31mx\x1b[39m');
    const plain = [red(false, {}), red(true, { TERM: 'dumb' }), red(true, { NO_COLOR: '1' })];
    assert.deepEqual(plain, ['x', 'x', 'x']);
  });

  it('gets text wrapped between words', () => {
    assert.deepEqual(wrapped('aa bb cc toolongaword d', 5), ['aa bb', 'cc', 'toolongaword', 'd']);
  });

  it('gets a progress line that fits, and is erased', async () => {
    const written = [];
    const alive = setInterval(() => {}, 1000);
    let line;
    await new Promise((drawn) => {
      const write = (text) => drawn(written.push(text));
      line = new ProgressLine({ isTTY: true, columns: 20, write }, {});
      line.show('a long line, with much to say');
    });
    clearInterval(alive);
    line.clear();
    const [drawing, erasure] = written;
    assert.equal(erasure, '\r\x1b[K');
    assert.match(drawing.replace(erasure, ''), /^(?=.{19}$)\d+ s {2}a long/);
  });
});

describe('the exit code of several files', () => {
  it('is the worst: failure, bad input, violation, undecided, pass', () => {
    const order = ['passed', 'undecided', 'violated', 'invalid', 'failed'];
    order.forEach((worst, at) => assert.equal(worstOutcome(order.slice(0, at + 1)), worst));
  });
});
