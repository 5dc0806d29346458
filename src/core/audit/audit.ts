import type { Agents } from '../agents';
import { EnumeratedAudit } from './enumeratedAudit';
import { planAudit, type AuditOptions, type AuditResult } from './options';
import { runAudit } from './progress';
import { SearchAudit, type Resources } from './searchAudit';

export type { AuditOptions, AuditResult };

/**
 * The FJR and core factors of a clustering, each as a proven interval with a coalition that gains
 * its lower end. The intervals narrow until they are exact or the deadline comes.
 */
export function audit(
  agents: Agents,
  labels: ArrayLike<number>,
  options: AuditOptions,
): AuditResult {
  return auditWith({}, agents, labels, options);
}

/** The same, with helpers, or from what is known already. */
export function auditWith(
  resources: Resources,
  agents: Agents,
  labels: ArrayLike<number>,
  options: AuditOptions,
): AuditResult {
  const plan = planAudit(agents, labels, options);
  const running =
    agents.kind === 'losses'
      ? new EnumeratedAudit(agents, labels, plan)
      : new SearchAudit(agents, labels, plan, options.goal, resources);
  return runAudit(running, options);
}
