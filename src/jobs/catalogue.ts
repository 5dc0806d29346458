import { auditJob } from './audit/auditJob';
import { checkInstanceJob } from './checkInstanceJob';
import { clusterJob } from './cluster/clusterJob';
import { planComparisonJob } from './compare/planJob';
import { runTrialsJob } from './compare/trialsJob';
import { describeDataJob } from './describeDataJob';
import { editorJobs } from './editor';
import type { Job } from './job';
import { panelJobs } from './panel';
import { repairJob } from './repair/repairJob';
import { writeRepairJob } from './repair/writeRepairJob';
import { spaceJobs } from './space';

/** Listing a job here is all it takes for `WorkerPool.run` to know it, with its types. */
const jobs = {
  audit: auditJob,
  checkInstance: checkInstanceJob,
  cluster: clusterJob,
  describeData: describeDataJob,
  planComparison: planComparisonJob,
  runTrials: runTrialsJob,
  repair: repairJob,
  writeRepair: writeRepairJob,
  ...editorJobs,
  ...panelJobs,
  ...spaceJobs,
};

export type JobName = keyof typeof jobs;

type Signatures = {
  [Name in JobName]: (typeof jobs)[Name] extends Job<infer Request, infer Result, infer Progress>
    ? { request: Request; result: Result; progress: Progress }
    : never;
};

export type RequestOf<Name extends JobName> = Signatures[Name]['request'];
export type ResultOf<Name extends JobName> = Signatures[Name]['result'];
export type ProgressOf<Name extends JobName> = Signatures[Name]['progress'];

export type Catalogue = {
  readonly [Name in JobName]: Job<RequestOf<Name>, ResultOf<Name>, ProgressOf<Name>>;
};

/** Only the worker imports this value; others import the types, and stay free of the maths. */
export const catalogue: Catalogue = jobs;
