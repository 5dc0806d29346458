// A worker whose jobs behave and misbehave on demand, for the pool's tests.
import { threadId } from 'node:worker_threads';
import { checkpoint, hasExpired } from '../../../../src/core/deadline';
import { refusal } from '../../../../src/report/codes';
import { serveJobs } from '../../../../src/runtime/pool/serveJobs';

const jobs = {
  threadId: async () => threadId,
  untilCancelled: async (_, { cancellation, report }) => {
    report(threadId);
    while (!hasExpired(cancellation));
    return 'best so far';
  },
  withoutPartialResult: async (_, { cancellation, report }) => {
    report(threadId);
    for (;;) checkpoint({ deadline: cancellation }, 0);
  },
  deaf: async (_, { report }) => {
    report(threadId);
    for (;;);
  },
  audit: async ({ progress }, { report }) => {
    report(progress);
    for (;;);
  },
  chatter: async ({ updates }, { cancellation, report }) => {
    for (let update = 1; update <= updates; update++) report(update);
    while (!hasExpired(cancellation));
  },
  useFiles: async ({ method, args }, { files }) =>
    files[method](...args).catch((error) => `${error.name} ${error.failure}: ${error.message}`),
  refuse: async () => Promise.reject(refusal('missing-k', 'file:///a', 'No k.')),
  fault: async () => Promise.reject(new TypeError('a slip')),
  unsendable: async () => () => 0,
  exit: async () => process.exit(7),
  crash: () =>
    new Promise(() =>
      setTimeout(() => {
        throw new Error('stray');
      }),
    ),
};

serveJobs(jobs, __filename);
