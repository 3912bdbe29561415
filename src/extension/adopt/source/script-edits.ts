import type { ArrayExpression, ObjectExpression, Program } from '@babel/types';
import { propertiesOf, withoutTypes } from './script.ts';
import type { Edit, SourceFile } from './source-file.ts';

/** A string, in the quotes that the file uses first. */
export function quoteFor(file: SourceFile, text: string): string {
  const mark = /(?:from |import |require\(|: \[?)(['"])/.exec(file.text)?.[1] ?? "'";
  return mark + text + mark;
}

/** Adds imports above the others, so that the app's own styles come later and win. */
export function addImports(
  file: SourceFile,
  program: Program,
  imports: [source: string, names?: string][],
): Edit {
  const first = program.body.find(({ type }) => type === 'ImportDeclaration') ?? program.body[0]!;
  const end = file.text[first.end! - 1] === ';' ? ';' : '';
  const lines = imports.map(
    ([source, names]) =>
      `import ${names ? `${names} from ` : ''}${quoteFor(file, source)}${end}${file.newline}`,
  );
  return file.insert(first.start!, lines.join(''));
}

/** Adds to the end of an array or an object, in its own layout. */
export function append(
  file: SourceFile,
  list: ArrayExpression | ObjectExpression,
  write: (gap: string) => string[],
): Edit {
  const isArray = list.type === 'ArrayExpression';
  const last = (isArray ? list.elements : list.properties).at(-1);
  if (last) {
    const gap = file.gapBefore(last.start!);
    const items = write(gap).map((item) => `,${gap}${item}`);
    return file.insert(last.end!, items.join(''));
  }
  if (isArray) return file.insert(list.start! + 1, write(' ').join(', '));
  const indent = /(?:^|[\r\n])([ \t]*).*$/.exec(file.text.slice(0, list.start!))![1];
  const gap = `${file.newline}${indent}  `;
  const items = write(gap).map((item) => `${gap}${item},`);
  const isOnOneLine = file.lineAt(list.start!) === file.lineAt(list.end! - 1);
  return file.insert(list.start! + 1, items.join('') + (isOnOneLine ? file.newline + indent : ''));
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
  return [...edits, append(file, object, (gap) => writeProperties(file, missing, gap))];
}
