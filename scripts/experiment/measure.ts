import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ComparisonReport } from '../../src/report/compare/model';
import { runComparison } from '../../src/runtime/runComparison';
import { nodeFiles } from '../../src/runtime/disk/nodeFiles';
import { DEFAULT_PLACES, WorkerPool, type Jobs } from '../../src/runtime/workerPool';
import { writeInstance, type DataSet } from './dataSets';

/** The budget is generous so that it is never reached, and the results are the same anywhere. */
const PROTOCOL = { ks: [5, 10, 15, 20, 25], samples: 40, runs: 20, seed: 0, budgetSeconds: 600 };

export interface Measurement {
  readonly name: string;
  readonly report: ComparisonReport;
  readonly wallSeconds: number;
  readonly cpuSeconds: number;
}

/** Runs the paper's protocol on one data set, through the jobs behind `fairclust compare`. */
export async function measure(dataSet: DataSet, dataFolder: string): Promise<Measurement> {
  const { name, sampleSize, weights } = dataSet;
  const lanes = os.availableParallelism();
  const places = { ...DEFAULT_PLACES, foreground: lanes };
  const pool = new WorkerPool(path.resolve('dist/worker.js'), { places });
  const jobs: Jobs = {
    run: (job, request, options) => pool.run(job, request, { files: nodeFiles, ...options }),
  };
  const folder = mkdtempSync(path.join(os.tmpdir(), 'fairclust-experiment-'));
  try {
    const uri = pathToFileURL(writeInstance(dataSet, dataFolder, folder)).href;
    const [start, cpuStart] = [performance.now(), process.cpuUsage()];
    const plan = await jobs.run('planComparison', { uri, sampleSize, weights, ...PROTOCOL });
    const report = await runComparison(jobs, plan, {
      lanes,
      priority: 'foreground',
      signal: new AbortController().signal,
      onProgress: ({ done }) => process.stderr.write(`\r${name}: ${Math.floor(done * 100)}%`),
    });
    process.stderr.write('\n');
    const { user, system } = process.cpuUsage(cpuStart);
    const wallSeconds = (performance.now() - start) / 1000;
    return { name, report, wallSeconds, cpuSeconds: (user + system) / 1e6 };
  } finally {
    await pool.dispose();
    rmSync(folder, { recursive: true });
  }
}
