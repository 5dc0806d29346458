import { NO_DEADLINE } from '../deadline';
import { runUntil, type Task } from '../task';
import type { AuditOptions, AuditResult } from './options';

/** An audit under way, which can say at any time what it has proven. */
export interface RunningAudit {
  run(): Task<void>;
  /** Changes whenever the result does. */
  readonly revision: number;
  result(): AuditResult;
}

export function runAudit(running: RunningAudit, options: AuditOptions): AuditResult {
  const { deadline = NO_DEADLINE, onProgress } = options;
  let reported = running.revision;
  runUntil(running.run(), deadline, () => {
    if (running.revision === reported) return;
    reported = running.revision;
    onProgress?.(running.result());
  });
  return running.result();
}
