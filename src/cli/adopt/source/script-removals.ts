import type { Node, Program } from '@babel/types';
import { commentsOf, spanOf } from './script.ts';
import { directivesAbove, itemSpan } from './script-edits.ts';
import { contains, inOrder, type Edit, type SourceFile, type Span } from './source-file.ts';

/** A line that starts with one of these carries on the statement above, if that has no semicolon. */
const CARRIES_ON = /[([`+\-/*<]/;

/** A statement without its semicolon, which may stand on a later line to guard the next one. */
export function withoutSemicolon(file: SourceFile, program: Program, node: Node): Span {
  const { start } = spanOf(node);
  if (file.text[node.end! - 1] !== ';') return spanOf(node);
  let end = node.end! - 1;
  for (;;) {
    while (end > start && /\s/.test(file.text[end - 1]!)) end--;
    const comment = commentsOf(program).find((each) => each.start! < end && end <= each.end!);
    if (!comment) return { start, end };
    end = comment.start!;
  }
}

/** Joins removals that touch, and takes a blank line with each that would leave one too many. */
function withoutSpareLines(file: SourceFile, edits: Edit[]): Edit[] {
  const { text } = file;
  const isLines = (edit: Edit): boolean =>
    !edit.text &&
    file.lineSpan(edit.start).start === edit.start &&
    /[\r\n]/.test(text[edit.end - 1]!);
  const joined: Edit[] = [];
  for (const edit of inOrder(edits)) {
    const last = joined.at(-1);
    const isNext =
      last && isLines(last) && isLines(edit) && !text.slice(last.end, edit.start).trim();
    if (isNext) last.end = edit.end;
    else joined.push({ ...edit });
  }
  return joined.map((edit) => {
    if (!isLines(edit)) return edit;
    const above = edit.start ? file.lineSpan(edit.start - 1) : { start: 0, end: 0 };
    const below = file.lineSpan(edit.end);
    const [before, after] = [above, below].map(({ start, end }) => text.slice(start, end).trim());
    if (!after && below.end > edit.end && /^$|\{$|^<script/.test(before!)) {
      return { ...edit, end: below.end };
    }
    return !before && /^$|^\}|^<\/script/.test(after!) ? { ...edit, start: above.start } : edit;
  });
}

/** Takes statements out of their block, and keeps the others apart as they were. */
function removeFromBlock(
  file: SourceFile,
  program: Program,
  body: Node[],
  removed: Set<Node>,
): Edit[] {
  let isOpen = false;
  return body.flatMap((node, index) => {
    const hasSemicolon = file.text[node.end! - 1] === ';';
    if (!removed.has(node)) {
      isOpen = !hasSemicolon;
      return [];
    }
    const bare = withoutSemicolon(file, program, node);
    const isGuard = hasSemicolon && /[^ \t;]/.test(file.text.slice(bare.end, node.end!));
    const span = isGuard ? bare : spanOf(node);
    const next = body[index + 1];
    const needsGuard =
      isOpen &&
      !isGuard &&
      !!next &&
      !removed.has(next) &&
      CARRIES_ON.test(file.text[next.start!]!);
    if (isGuard) isOpen = false;
    // Left behind, these would apply to the next line, or be errors of their own.
    const isAlone = !next || file.lineAt(next.start!) > file.lineAt(bare.end);
    const directives = isAlone ? directivesAbove(file, program, span) : [];
    return [
      ...directives.map((comment) => file.removeStatement(spanOf(comment))),
      file.removeStatement(span),
      ...(needsGuard ? [file.insert(next.start!, ';')] : []),
    ];
  });
}

/** Takes out statements, each given with the list of statements that holds it. */
export function removeStatements(
  file: SourceFile,
  program: Program,
  statements: Map<Node, Node[]>,
): Edit[] {
  const removed = new Set(statements.keys());
  const edits = [...new Set(statements.values())].flatMap((body) =>
    removeFromBlock(file, program, body, removed),
  );
  return withoutSpareLines(file, edits);
}

/**
 * Takes items out of a list with commas.
 * @returns nothing if a comment would go with them
 */
export function removeItems(
  file: SourceFile,
  program: Program,
  items: Node[],
  isRemoved: (item: Node) => boolean,
): Edit[] | undefined {
  const spans = items.map((item) => itemSpan(file, item));
  const lastKept = items.findLastIndex((item) => !isRemoved(item));
  const removals = spans.flatMap(({ start, end }, index) => {
    if (!isRemoved(items[index]!)) return [];
    if (lastKept >= 0 && index > lastKept) return { start: spans[index - 1]!.end, end };
    const comma = /^\s*,/.exec(file.text.slice(end))?.[0] ?? '';
    return { start, end: spans[index + 1]?.start ?? end + comma.length };
  });
  const losesComment = commentsOf(program).some((comment) =>
    removals.some((span) => contains(span, spanOf(comment))),
  );
  return losesComment ? undefined : removals.map((span) => file.replace(span, ''));
}
