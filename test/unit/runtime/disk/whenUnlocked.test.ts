import assert from 'node:assert/strict';
import { whenUnlocked } from '../../../../src/runtime/disk/whenUnlocked';

describe('whenUnlocked', () => {
  /** How often an action is tried that first fails with each of `codes`. */
  async function tries(codes) {
    let count = 0;
    const action = async () => {
      const code = codes[count++];
      if (code) throw Object.assign(new Error(code), { code });
    };
    await whenUnlocked(action, async () => undefined);
    return count;
  }

  it('waits for a lock to go', async () => {
    assert.equal(await tries(['EPERM', 'EBUSY', 'EACCES']), 4);
  });

  it('gives up on a lock that stays, and at once on any other fault', async () => {
    await assert.rejects(tries(Array(100).fill('EPERM')), { code: 'EPERM' });
    await assert.rejects(tries(['ENOSPC']), { code: 'ENOSPC' });
  });
});
