type Job = (() => void)[];

let jobs: Job[] | undefined;
const answers = new Map<unknown, Map<unknown, unknown>>();
const deferred = new Set<() => void>();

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
      answers.clear();
      for (const job of started) job[step]?.();
    }
    answers.clear();
  }
}

/** Adds a job to the open batch, or else runs it now. */
export function schedule(job: Job): void {
  batch(() => jobs?.push(job));
}

/** For use within a step: asks the page once, and gives the other jobs the same answer. */
export function askOnce<Subject, Answer>(
  ask: (subject: Subject) => Answer,
  subject: Subject,
): Answer {
  const known = answers.get(ask) ?? new Map();
  if (!known.has(subject)) answers.set(ask, known.set(subject, ask(subject)));
  return known.get(subject) as Answer;
}

function runDeferred(): void {
  const due = [...deferred];
  deferred.clear();
  batch(() => due.forEach((work) => work()));
}

/** Runs `work` once before the next paint, in one batch with whatever else is deferred by then. */
export function defer(work: () => void): void {
  if (!deferred.size) queueMicrotask(runDeferred);
  deferred.add(work);
}
