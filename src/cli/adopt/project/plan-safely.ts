import { refuse } from '../../../tokens/model/problems.ts';
import { left, type Finding } from '../findings.ts';
import { groupBy } from '../group-by.ts';
import { checkEdits } from '../source/check-edits.ts';
import type { Edit, SourceFile } from '../source/source-file.ts';
import type { Step } from './host.ts';
import type { Skipped } from './read-files.ts';

export const UNSAFE = "the file's edits could not be shown to be safe";

/** Keeps a plan away from the files whose edits have failed the check. */
export interface Guard {
  isUnsafe(file: SourceFile): boolean;
  /** What could move in such a file stays. */
  finding(this: void, finding: Finding): Finding;
  /** A step that would edit one is left to the user. */
  step(this: void, step: Step): Step;
}

/**
 * Makes a plan and checks each file that it edits. If one fails, it plans again without that file,
 * since other edits may count on it: AOS can't go while a component still has its attributes.
 * @throws {TokenError}
 */
export function planSafely<Plan extends { edits: Edit[]; skipped: Skipped[] }>(
  makePlan: (guard: Guard) => Plan,
): Plan {
  const unsafe = new Map<SourceFile, Skipped>();
  const guard: Guard = {
    isUnsafe: (file) => unsafe.has(file),
    finding: (finding) =>
      finding.status === 'movable' && unsafe.has(finding.file) ? left(finding, UNSAFE) : finding,
    step: (step) =>
      step.edits.some(({ file }) => unsafe.has(file)) ? { ...step, edits: [] } : step,
  };
  for (;;) {
    const plan = makePlan(guard);
    const known = unsafe.size;
    for (const [file, edits] of groupBy(plan.edits, (edit) => edit.file)) {
      const fault = checkEdits(file, edits);
      if (!fault) continue;
      const reason = `It is left as it is: after an edit here, ${fault.cause}.`;
      // No plan can do without this file, as with the token file.
      if (unsafe.has(file)) refuse({ file: file.name, cause: `Nothing was written. ${reason}` });
      unsafe.set(file, { file: file.name, line: fault.line, reason });
    }
    if (unsafe.size === known) return { ...plan, skipped: [...plan.skipped, ...unsafe.values()] };
  }
}
