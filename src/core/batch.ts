type Job = (() => void)[];

let jobs: Job[] | undefined;
let deferred: (() => void)[] = [];

/**
 * Runs the jobs that `work` schedules in lockstep: every first step, then every second. Jobs that
 * alternate reads and writes thus cost one style pass for each step, however many they are.
 */
export function batch(work: () => void): void {
  if (jobs) return work();
  const started: Job[] = (jobs = []);
  try {
    work();
  } finally {
    jobs = undefined;
    for (let step = 0; started.some((job) => job[step]); step++) {
      for (const job of started) job[step]?.();
    }
  }
}

/** Adds a job to the open batch, or else runs it now. */
export function schedule(job: Job): void {
  batch(() => jobs?.push(job));
}

/** Runs `work` before the next paint, in one batch with whatever else is deferred by then. */
export function defer(work: () => void): void {
  if (deferred.push(work) > 1) return;
  queueMicrotask(() => {
    const due = deferred;
    deferred = [];
    batch(() => due.forEach((each) => each()));
  });
}
