import { randomUUID } from 'node:crypto';

/** FAT keeps times in steps of two seconds; HFS+ and many network drives in steps of one. */
const COARSEST_STEP_MS = 2000;

/**
 * Changes whenever the file's content does. Neither time is enough alone: copying can keep the
 * time of modification, and Windows gives 0 as the time of change on FAT.
 */
export function fileVersion(
  size: number,
  timesMs: readonly [modified: number, changed?: number],
  nowMs = Date.now(),
): string {
  const times = timesMs.filter((time) => time !== undefined);
  // Until a coarse clock has taken its next step, another save can leave no trace.
  const isUnsettled =
    times.every((time) => time % 1000 === 0) &&
    times.some((time) => Math.abs(nowMs - time) <= COARSEST_STEP_MS);
  return isUnsettled ? randomUUID() : [size, ...times].join(':');
}
