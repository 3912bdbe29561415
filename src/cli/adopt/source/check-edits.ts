import { parse as parseJson, type ParseError as JsonError } from 'jsonc-parser';
import { outlineOf } from './outline.ts';
import { inOrder, ParseError, SourceFile, type Edit, type Span } from './source-file.ts';

/** Why a file's edits can't be trusted, and near which of its lines. */
export interface Fault {
  line: number;
  cause: string;
}

/** Joins spans that touch, since one node may lie across them. They must be in order. */
function joined(spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const { start, end } of spans) {
    const last = result.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else result.push({ start, end });
  }
  return result;
}

const NO_PARSE = 'it would no longer parse';

/** Checks that the edited file parses, and that its syntax tree is the old one outside the edits. */
export function checkEdits(file: SourceFile, edits: Edit[]): Fault | undefined {
  const sorted = inOrder(edits);
  let written: Span[] = [];
  try {
    const result = file.applyEdits(edits);
    written = result.written;
    if (file.name.endsWith('.json')) {
      const errors: JsonError[] = [];
      parseJson(result.text, errors, { allowTrailingComma: true });
      return errors.length > 0 ? { line: 1, cause: NO_PARSE } : undefined;
    }
    const edited = new SourceFile(file.name, { text: result.text, encode: file.encode });
    const [before, after] = [outlineOf(file, joined(sorted)), outlineOf(edited, joined(written))];
    const first = before.find(({ label }, index) => label !== after[index]?.label);
    if (!first && before.length === after.length) return undefined;
    const line = file.lineAt(first?.at ?? sorted[0]!.start);
    return { line, cause: 'the code around it would change too' };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const nearest = sorted[written.findLastIndex(({ start }) => start <= error.at)] ?? sorted[0]!;
    return { line: file.lineAt(nearest.start), cause: `${NO_PARSE} (${error.message})` };
  }
}
