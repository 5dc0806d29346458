import { availableParallelism } from 'node:os';
import path from 'node:path';
import { Allotment, poolCapacity } from '../../src/runtime/crew/capacity';
import { ThreadCrew } from '../../src/runtime/crew/threadCrew';

/** Runs `work` with helpers, as a job has them. run.mjs puts their script beside the bundle. */
export function withCrew(work, cores = availableParallelism()) {
  const crew = new ThreadCrew(path.join(__dirname, 'bench-worker.js'));
  return crew.serve(Allotment.open(poolCapacity(cores)), async () => work(crew));
}
