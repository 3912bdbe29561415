import type { Movable } from './findings.ts';
import { groupBy } from './group-by.ts';
import type { Scan } from './scan.ts';

/** A timer that waits as long as a time in its file probably waits for that motion to end. */
export function timerNotes(scans: Scan[], movable: Movable[]): string[] {
  const byFile = groupBy(movable, ({ file }) => file);
  return scans.flatMap(({ file, timers }) =>
    timers.flatMap(({ at, ms }) => {
      const same = byFile
        .get(file)
        ?.find(({ literals }) =>
          literals.some(({ kind, value }) => kind === 'duration' && value === ms),
        );
      if (!same) return [];
      return `The setTimeout at ${file.name}:${file.lineAt(at)} repeats the ${ms}ms of line ${file.lineAt(same.at)}, and won't follow its token.`;
    }),
  );
}
