export type {
  Agents,
  ArbitraryLosses,
  DistanceMatrix,
  LossFunction,
  Metric,
  PointSet,
  Space,
} from './core/agents';
export { selectAgents } from './core/agents';
export { arbitraryLosses, MAX_ENUMERATED_AGENTS } from './core/enumeration';
export { distanceMatrix, InvalidDistanceError } from './core/space/distanceMatrix';
export { graphDistances, type Edge } from './core/space/graph';
export { InvalidPointError, pointSet, type PointSetOptions } from './core/space/pointSet';
export type { Scale } from './core/space/scale';

export { audit, type AuditOptions, type AuditResult } from './core/audit/audit';
export { auditFjr, type AuditFjrOptions } from './core/audit/auditFjr';
export type { FjrEstimate } from './core/audit/ballAudit';
export { paperAudit } from './core/audit/paperAudit';
export { gainOf, verdictOf } from './core/factor';
export type { Criterion, DistanceLoss, Factor, Loss, Verdict } from './core/factor';
export { clusterLosses, groupLosses } from './core/losses';
export { objectivesOf, type Objectives } from './core/objectives';
export { entitlementThreshold } from './core/threshold';

export { exactFjrClustering } from './core/clustering/exactFjr';
export type { ExactFjrOptions, ExactFjrResult } from './core/clustering/exactFjr';
export { greedyCapture } from './core/clustering/greedyCapture';
export { greedyCohesiveClustering } from './core/clustering/greedyCohesive';
export { kMeans } from './core/clustering/kMeans';
export { kMedoids } from './core/clustering/kMedoids';
export { smallestDiameter, smallestDiameterClustering } from './core/clustering/smallestDiameter';
export { mostCohesiveCluster } from './core/cohesion/mostCohesiveCluster';
export { smallestAgentBall } from './core/cohesion/smallestAgentBall';
export type { CohesiveSubroutine } from './core/cohesion/subroutine';

export { compare, type CompareOptions, type Comparison } from './core/compare/compare';
export type { ComparisonRow, Statistic } from './core/compare/summary';
export { repair, type RepairOptions, type RepairResult } from './core/repair/repair';

export { deadlineAfter, DeadlineError, type Control, type Deadline } from './core/deadline';
