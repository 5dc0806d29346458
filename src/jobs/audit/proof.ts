import type { Factor } from '../../core/factor';
import { entitlementThreshold } from '../../core/threshold';
import type { Proof } from '../../report/audit/model';
import { questionFingerprint } from '../fingerprint';
import type { Clustered } from '../load';

/** An earlier audit's factors as the core takes them, if it was of this very question. */
export function provenFactors(
  proof: Proof | undefined,
  clustered: Clustered,
  { k, delta }: { readonly k: number; readonly delta?: number },
): Factor[] | undefined {
  if (proof?.fingerprint === undefined) return undefined;
  const threshold = entitlementThreshold(clustered.rows.length, k, delta);
  if (proof.fingerprint !== questionFingerprint(clustered, threshold)) return undefined;
  const agentAt = new Map(Array.from(clustered.rows, (row, agent) => [row, agent]));
  return proof.audits.map(({ criterion, loss, lower, upper, exact, coalition }) => ({
    ...{ criterion, loss, lower, upper, exact },
    ...(coalition && { coalition: coalition.rows.flatMap((row) => agentAt.get(row) ?? []) }),
  }));
}
