import { setTimeout as delay } from 'node:timers/promises';

/** Generous, since a loaded machine must not fail a test; a passing test never waits this long. */
export const PATIENCE_MS = 45_000;

/** Repeats `attempt` until it stops throwing, and returns its result. */
export async function eventually<T>(
  attempt: () => T | PromiseLike<T>,
  patienceMs = PATIENCE_MS,
): Promise<T> {
  const end = Date.now() + patienceMs;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > end) throw error;
      await delay(50);
    }
  }
}
