import type { ArrayExpression, Comment, Node, ObjectExpression, Program } from '@babel/types';
import { commentsOf, findAll, nameOf, propertiesOf, spanOf, withoutTypes } from './script.ts';
import type { Edit, SourceFile, Span } from './source-file.ts';

/** A string, in the quotes that the file uses first. */
export function quoteFor(file: SourceFile, text: string): string {
  const mark = /(?:from |import |require\(|: \[?)(['"])/.exec(file.text)?.[1] ?? "'";
  return mark + text + mark;
}

/** A comment that speaks to a tool about the line below it. */
const NEXT_LINE_DIRECTIVE = /^[\s*/]*(@ts-(expect-error|ignore)|\w+-(disable-next-line|ignore)\b)/;

/** The comments between a statement and the one before it, but for those that end that one's line. */
function commentsAbove(file: SourceFile, program: Program, statement: Span): Comment[] {
  const isBlank = (start: number, end: number): boolean => !file.text.slice(start, end).trim();
  const above: Comment[] = [];
  for (const comment of commentsOf(program).toReversed()) {
    const next = above[0]?.start ?? statement.start;
    if (comment.end! > next) continue;
    const lineStart = Math.max(file.lineSpan(comment.start!).start, program.start!);
    const startsLine = isBlank(lineStart, comment.start!);
    if (!isBlank(comment.end!, next) || !startsLine) break;
    above.unshift(comment);
  }
  return above;
}

/** The comments such as `@ts-expect-error` that apply to a statement, and must stay with it. */
export const directivesAbove = (file: SourceFile, program: Program, statement: Span): Comment[] =>
  commentsAbove(file, program, statement).filter(({ value }) => NEXT_LINE_DIRECTIVE.test(value));

/** Adds imports above the others, so that the app's own styles come later and win. */
export function addImports(
  file: SourceFile,
  program: Program,
  imports: [source: string, names?: string][],
): Edit {
  const first = program.body.find(({ type }) => type === 'ImportDeclaration') ?? program.body[0]!;
  const isItsOwn = ({ value }: Comment): boolean =>
    NEXT_LINE_DIRECTIVE.test(value) ||
    (first.type !== 'ImportDeclaration' && /^\*[^]*@(type|param)\b/.test(value));
  const at = (commentsAbove(file, program, spanOf(first)).find(isItsOwn) ?? first).start!;
  const before = file.text.slice(file.lineSpan(at).start, at);
  const indent = before.trim() ? '' : before;
  const end = /\S;$/.test(file.text.slice(first.start!, first.end!)) ? ';' : '';
  const lines = imports.map(
    ([source, names]) =>
      `${indent}import ${names ? `${names} from ` : ''}${quoteFor(file, source)}${end}${file.newline}`,
  );
  return file.insert(at - indent.length, lines.join(''));
}

const CLOSING_PARENTHESES = /(?:(?:\s|\/\/.*(?!.)|\/\*(?:(?!\*\/)[^])*\*\/)*\))*/y;
/** What may follow a list's last item on its line: a comma, and comments. */
const REST_OF_LINE = /[ \t]*(,?)(?:[ \t]|\/\*(?:(?!\*\/).)*\*\/)*(?:\/\/.*)?(?=[\r\n])/y;

function matchAt(file: SourceFile, pattern: RegExp, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(file.text);
}

/** An item of an array or an object, with its parentheses, which the tree leaves out. */
export function itemSpan(file: SourceFile, item: Node): Span {
  return {
    start: (item.extra?.parenStart as number | undefined) ?? item.start!,
    end: item.end! + matchAt(file, CLOSING_PARENTHESES, item.end!)![0].length,
  };
}

/** Adds to the end of an array or an object, in its own layout. */
export function append(
  file: SourceFile,
  list: ArrayExpression | ObjectExpression,
  write: (gap: string) => string[],
): Edit[] {
  const isArray = list.type === 'ArrayExpression';
  const last = (isArray ? list.elements : list.properties).findLast((item) => item !== null);
  if (last) {
    const { start, end } = itemSpan(file, last);
    const gap = file.gapBefore(start);
    const items = write(gap).map((item) => gap + item);
    const rest = gap === ' ' ? null : matchAt(file, REST_OF_LINE, end);
    // A comment at the end of the last item's line stays with that item.
    if (!rest?.[0].includes('/')) return [file.insert(end, `,${items.join(',')}`)];
    const added = file.insert(end + rest[0].length, items.join(',') + rest[1]);
    return rest[1] ? [added] : [file.insert(end, ','), added];
  }
  if (isArray) return [file.insert(list.start! + 1, write(' ').join(', '))];
  const indent = /(?:^|[\r\n])([ \t]*).*$/.exec(file.text.slice(0, list.start!))![1];
  const gap = `${file.newline}${indent}  `;
  const items = write(gap).map((item) => `${gap}${item},`);
  const isOnOneLine = file.lineAt(list.start!) === file.lineAt(list.end! - 1);
  return [
    file.insert(list.start! + 1, items.join('') + (isOnOneLine ? file.newline + indent : '')),
  ];
}

export interface Tree {
  [key: string]: Tree | string;
}

function writeProperties(file: SourceFile, tree: Tree, gap: string): string[] {
  const inner = gap === ' ' ? gap : gap + (gap.includes('\t') ? '\t' : '  ');
  return Object.entries(tree).map(([key, value]) => {
    const name = /^\w+$/.test(key) ? key : quoteFor(file, key);
    if (typeof value === 'string') return `${name}: ${quoteFor(file, value)}`;
    return `${name}: {${inner}${writeProperties(file, value, inner).join(`,${inner}`)}${gap}}`;
  });
}

/** Adds what an object literal lacks of a tree. What it has already stays as it is. */
export function addMissing(file: SourceFile, object: ObjectExpression, tree: Tree): Edit[] {
  const properties = propertiesOf(object);
  const missing: Tree = {};
  const edits: Edit[] = [];
  for (const [key, value] of Object.entries(tree)) {
    const present = properties.has(key) && withoutTypes(properties.get(key)!.value);
    if (!present) missing[key] = value;
    else if (present.type === 'ObjectExpression' && typeof value !== 'string') {
      edits.push(...addMissing(file, present, value));
    }
  }
  if (Object.keys(missing).length === 0) return edits;
  return [...edits, ...append(file, object, (gap) => writeProperties(file, missing, gap))];
}

/** A name for something new, which nothing in the script has. */
export function unusedName(program: Program, wanted: string): string {
  const taken = new Set(findAll(program, (node) => node.type === 'Identifier').map(nameOf));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}${number}`;
  return name;
}
