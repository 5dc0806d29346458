import { parentPort } from 'node:worker_threads';
import { checkpoint, type Deadline } from '../../core/deadline';
import type { Catalogue, JobName, ProgressOf } from '../../jobs/catalogue';
import { Allotment } from '../crew/capacity';
import { ThreadCrew } from '../crew/threadCrew';
import { failureOf } from './errors';
import { ProgressThrottle } from './progressThrottle';
import type { Assignment, JobMessage } from './protocol';
import { remoteFiles } from './remoteFiles';

/** Runs on this worker thread the jobs that the pool assigns to it. */
export function serveJobs(catalogue: Catalogue, helperScript: string): void {
  if (!parentPort) throw new Error('This script runs only as a worker thread.');
  const crew = new ThreadCrew(helperScript);
  parentPort.on('message', (assignment: Assignment) => void perform(catalogue, crew, assignment));
}

async function perform<Name extends JobName>(
  catalogue: Catalogue,
  crew: ThreadCrew,
  { name, request, port, cancelled, capacity, seat }: Assignment<Name>,
): Promise<void> {
  const send = (message: JobMessage<Name>) => port.postMessage(message);
  const isCancelled = () => Atomics.load(cancelled, 0) === 1;
  const throttle = new ProgressThrottle((progress: ProgressOf<Name>) =>
    send({ type: 'progress', progress }),
  );
  const cancellation: Deadline = {
    secondsLeft() {
      throttle.flushIfDue();
      return isCancelled() ? 0 : Infinity;
    },
  };
  try {
    checkpoint({ deadline: cancellation }, 0);
    const result = await crew.serve(new Allotment(capacity, seat), () =>
      catalogue[name](request, {
        files: remoteFiles(port),
        cancellation,
        crew,
        report: (progress) => throttle.offer(progress),
      }),
    );
    send({ type: 'result', result });
  } catch (error) {
    send(failureOf(error, isCancelled()));
  } finally {
    throttle.dispose();
  }
}
