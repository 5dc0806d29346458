import { CRITERIA, DISTANCE_LOSSES, type Criterion, type DistanceLoss } from '../../core/factor';
import type { Clustering } from '../../formats/model';
import type { AuditOptions, AuditRequest } from '../../report/audit/model';

export interface AuditSettings {
  readonly k: number;
  readonly alpha: number;
  readonly delta: number;
  readonly require?: Criterion;
  readonly losses: readonly DistanceLoss[];
  readonly criteria: readonly Criterion[];
}

/** Flags beat the file's options, which beat the editor's settings. */
export function auditSettings(
  { k, options }: Clustering,
  request: Pick<AuditRequest, 'overrides' | 'defaults' | 'criterion' | 'method'>,
): AuditSettings {
  const chosen = <Key extends keyof AuditOptions>(key: Key) =>
    request.overrides?.[key] ?? options[key] ?? request.defaults?.[key];
  const loss = chosen('loss') ?? 'both';
  const criterion = request.method === 'paper' ? 'fjr' : request.criterion;
  return {
    k,
    alpha: chosen('alpha') ?? 1,
    delta: chosen('delta') ?? 1,
    require: criterion ?? chosen('require'),
    losses: loss === 'both' ? DISTANCE_LOSSES : [loss],
    criteria: criterion ? [criterion] : CRITERIA,
  };
}
