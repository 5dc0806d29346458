// Every function comes from library/, which checks its arguments.
export * from './library/clusterings';
export * from './library/inputs';
export * from './library/measures';
export * from './library/spaces';

export { DeadlineError, type Control, type Deadline } from './core/deadline';
export { MAX_ENUMERATED_AGENTS } from './core/enumeration';
export { InvalidDistanceError } from './core/space/distanceMatrix';
export { InvalidPointError, type PointSetOptions } from './core/space/pointSet';

export type {
  Agents,
  ArbitraryLosses,
  DistanceMatrix,
  LossFunction,
  Metric,
  PointSet,
  Space,
} from './core/agents';
export type { AuditOptions, AuditResult } from './core/audit/audit';
export type { AuditFjrOptions } from './core/audit/auditFjr';
export type { FjrEstimate } from './core/audit/ballAudit';
export type { ExactFjrOptions, ExactFjrResult } from './core/clustering/exactFjr';
export type { CohesiveSubroutine } from './core/cohesion/subroutine';
export type { CompareOptions, Comparison } from './core/compare/compare';
export type { ComparisonRow, Statistic } from './core/compare/summary';
export type { Criterion, DistanceLoss, Factor, Loss, Verdict } from './core/factor';
export type { Objectives } from './core/objectives';
export type { Repair, RepairOptions, RepairResult, Rung } from './core/repair/repair';
export type { DataFrame, SpaceKeys } from './core/space/dataFrame';
export type { Edge } from './core/space/graph';
export type { Scale } from './core/space/scale';
