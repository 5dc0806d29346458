import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { nodeFiles } from '../../../../src/runtime/disk/nodeFiles';
import { NO_CREW } from '../../../../src/core/crew';
import { NO_DEADLINE } from '../../../../src/core/deadline';
import { auditJob } from '../../../../src/jobs/audit/auditJob';

export const uriIn = (folder, name) => pathToFileURL(path.join(folder, name)).href;

/** Runs a job on this thread, on the files on disk. */
export function runJob(job, request, context = {}) {
  return job(request, {
    files: nodeFiles,
    cancellation: NO_DEADLINE,
    crew: NO_CREW,
    report() {},
    ...context,
  });
}

export function auditAt(uri, request = {}, context = {}) {
  return runJob(auditJob, { uri, budgetSeconds: 100, ...request }, context);
}
