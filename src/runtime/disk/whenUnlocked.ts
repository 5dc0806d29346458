import { setTimeout as delay } from 'node:timers/promises';
import { errorCode } from './nodeFiles';

/** What Windows and its shares answer while a scanner, an indexer or a reader has the file open. */
const LOCKED: readonly unknown[] = ['EPERM', 'EACCES', 'EBUSY'];
const WAITS_MS = [10, 20, 50, 100, 200, 400, 800, 1600];

/** Tries `action` again for about three seconds while its file is locked. */
export async function whenUnlocked(
  action: () => Promise<void>,
  wait: (ms: number) => Promise<unknown> = delay,
): Promise<void> {
  for (const ms of WAITS_MS) {
    try {
      await action();
      return;
    } catch (error) {
      if (!LOCKED.includes(errorCode(error))) throw error;
    }
    await wait(ms);
  }
  await action();
}
