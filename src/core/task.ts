import { checkpoint, hasExpired, type Control, type Deadline } from './deadline';

/**
 * Work that can be paused. It yields about how many arithmetic steps it took since it last did.
 * Sharing by steps, not by the clock, makes a search that finishes give the same result every run.
 */
export type Task<Result> = Generator<number, Result, void>;

/** Steps between two looks at the clock: well under a millisecond. */
const STEPS_PER_POLL = 100_000;

/** Runs a task of about `steps` steps to its end, or throws DeadlineError. */
export function finish<Result>(
  task: Task<Result>,
  control: Control = {},
  steps = Infinity,
): Result {
  for (let spent = 0, nextPoll = STEPS_PER_POLL; ;) {
    const step = task.next();
    if (step.done) return step.value;
    spent += step.value;
    if (spent >= nextPoll) {
      checkpoint(control, Math.min(1, spent / steps));
      nextPoll = spent + STEPS_PER_POLL;
    }
  }
}

/**
 * Runs a task until it ends (true) or the deadline does (false); a task that needs few steps always ends.
 * `onPoll` is called every so often on the way.
 */
export function runUntil(task: Task<unknown>, deadline: Deadline, onPoll?: () => void): boolean {
  let sincePoll = 0;
  for (const steps of task) {
    sincePoll += steps;
    if (sincePoll < STEPS_PER_POLL) continue;
    sincePoll = 0;
    onPoll?.();
    if (hasExpired(deadline)) return false;
  }
  return true;
}

export interface Strand {
  readonly task: Task<unknown>;
  /** Its present share of the steps, relative to the others. At 0 it is dropped. */
  readonly share: () => number;
}

/** Advances several tasks side by side until none is left. */
export function* interleave(strands: readonly Strand[]): Task<void> {
  let running = strands.map((strand) => ({ ...strand, charged: 0 }));
  try {
    while (running.length > 0) {
      const next = running.reduce((a, b) => (b.charged < a.charged ? b : a));
      const share = next.share();
      const step = share > 0 ? next.task.next() : next.task.return(undefined);
      if (step.done) {
        running = running.filter((strand) => strand !== next);
      } else {
        next.charged += step.value / share;
        yield step.value;
      }
    }
  } finally {
    for (const { task } of running) task.return(undefined);
  }
}

/** Advances several tasks side by side, and gives all their results. */
export function* together<Result>(tasks: readonly Task<Result>[]): Task<Result[]> {
  const results: Result[] = [];
  function* keep(task: Task<Result>, index: number): Task<void> {
    results[index] = yield* task;
  }
  yield* interleave(tasks.map((task, index) => ({ task: keep(task, index), share: () => 1 })));
  return results;
}

/** Lets several callers wait for one run of a task. Each advances it, and none can stop it. */
export function shared<Result>(task: Task<Result>): () => Task<Result> {
  let step: IteratorResult<number, Result> | undefined;
  return function* () {
    while (!step?.done) {
      step = task.next();
      if (!step.done) yield step.value;
    }
    return step.value;
  };
}

/** Advances a task while `proceed`, given the steps spent on it, says so. Undefined if cut short. */
export function* asLongAs<Result>(
  task: Task<Result>,
  proceed: (spent: number) => boolean,
): Task<{ readonly result: Result } | undefined> {
  for (let spent = 0; proceed(spent);) {
    const step = task.next();
    if (step.done) return { result: step.value };
    spent += step.value;
    yield step.value;
  }
  return undefined;
}

/** Holds a task back while `mustWait` says so, for at most `patience` idle steps in all. */
export function* pausing(task: Task<void>, mustWait: () => boolean, patience: number): Task<void> {
  for (const steps of task) {
    yield steps;
    for (; patience > 0 && mustWait(); patience -= STEPS_PER_POLL) yield STEPS_PER_POLL;
  }
}

/** Runs a task to its end, and tells how many steps that took. */
export function* counting<Result>(task: Task<Result>): Task<{ result: Result; spent: number }> {
  for (let spent = 0; ;) {
    const step = task.next();
    if (step.done) return { result: step.value, spent };
    spent += step.value;
    yield step.value;
  }
}
