import { groupBy } from '../group-by.ts';
import { inOrder, type Edit, type SourceFile, type Span } from './source-file.ts';

/** A line that goes, comes or changes. One that comes has the number of the line that it displaces. */
export interface ChangedLine {
  file: string;
  line: number;
  before?: string;
  after?: string;
}

const linesOf = (text: string): string[] => text.split(/\r\n|\n|\r/).map((line) => line.trim());

/** The runs of whole lines that edits touch. */
function hunksOf(file: SourceFile, edits: Edit[]): (Span & { edits: Edit[] })[] {
  const hunks: (Span & { edits: Edit[] })[] = [];
  for (const edit of inOrder(edits)) {
    const { start } = file.lineSpan(edit.start);
    const { end } = file.lineSpan(Math.max(edit.start, edit.end - 1));
    const last = hunks.at(-1);
    if (last && start < last.end) {
      last.end = Math.max(last.end, end);
      last.edits.push(edit);
    } else hunks.push({ start, end, edits: [edit] });
  }
  return hunks;
}

/** Every line that edits change, but for blank ones. */
export function changedLines(edits: Edit[]): ChangedLine[] {
  return [...groupBy(edits, ({ file }) => file)].flatMap(([file, own]) =>
    hunksOf(file, own).flatMap(({ start, end, edits: within }) => {
      const changed = file.withEdits(within);
      const old = linesOf(file.text.slice(start, end));
      const now = linesOf(changed.slice(start, changed.length - (file.text.length - end)));
      const first = file.lineAt(start);
      const gone = old.flatMap((before, index) =>
        before && !now.includes(before) ? { file: file.name, line: first + index, before } : [],
      );
      const come = now.filter((after) => after && !old.includes(after));
      const line = gone[0]?.line ?? first + Number(now[0] === old[0]);
      if (gone.length === 1 && come.length === 1) return { ...gone[0]!, after: come[0] };
      return [...gone, ...come.map((after) => ({ file: file.name, line, after }))];
    }),
  );
}
