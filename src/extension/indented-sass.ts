import { countUpTo } from '../utils/count-up-to.ts';

export interface Translation {
  scss: string;
  /** Where an offset of the SCSS lies in the indented text. */
  toOriginal(offset: number): number;
}

/** Strings, URLs and comments, in which nothing is syntax; brackets; and the end of a line. */
const PIECE =
  /"(?:\\.|[^"\\\r\n])*"|'(?:\\.|[^'\\\r\n])*'|url\([^'"()\r\n]*\)|\/\/.*|\/\*[^]*?\*\/|[([{]|[)\]}]|[\r\n]|$/g;

const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');

/** A comment that starts a line takes in all that is indented below it, and needs no end. */
function withoutLineComments(sass: string): string {
  let commentIndent = Infinity;
  return sass.replace(/^([ \t]*)(\S.*)/gm, (line, indent: string, content: string) => {
    if (indent.length > commentIndent) return blank(line);
    commentIndent = /^\/[/*]/.test(content) ? indent.length : Infinity;
    return commentIndent === Infinity ? line : blank(line);
  });
}

/** Each statement's indentation, and where its code ends. Brackets or a comma carry one on. */
function statementsOf(sass: string): { indent: number; end: number }[] {
  const statements = [];
  let [start, depth] = [0, 0];
  let commentStart: number | undefined;
  for (const { 0: piece, index } of sass.matchAll(PIECE)) {
    if (piece.startsWith('//')) commentStart = index;
    else if (/^[([{]$/.test(piece)) depth++;
    else if (/^[)\]}]$/.test(piece)) depth--;
    else if (piece.trim() === '') {
      const code = sass.slice(start, commentStart ?? index).trimEnd();
      commentStart = undefined;
      if (depth > 0 || code.endsWith(',')) continue;
      if (code) statements.push({ indent: code.search(/\S/), end: start + code.length });
      start = index + 1;
    }
  }
  return statements;
}

/**
 * Adds the braces and semicolons that indentation stands for, so that the SCSS parser can read
 * Sass's indented syntax. The PostCSS parsers for that syntax fail on interpolation or on `@use`.
 */
export function toScss(indented: string): Translation {
  // `+name` and `=name` are short for `@include` and `@mixin`. As at-rules, they keep their length.
  const sass = withoutLineComments(indented).replace(/^([ \t]*)[+=](?=[a-z_-])/gim, '$1@');
  const statements = statementsOf(sass);
  const open: number[] = [];
  const ends: number[] = [];
  const shifts = [0];
  let scss = '';
  let done = 0;
  statements.forEach(({ indent, end }, index) => {
    const next = statements[index + 1]?.indent ?? -1;
    let added = next > indent ? '{' : ';';
    if (next > indent) open.push(indent);
    while (open.length > 0 && open.at(-1)! >= next) {
      open.pop();
      added += '}';
    }
    scss += sass.slice(done, end) + added;
    done = end;
    ends.push(scss.length);
    shifts.push(scss.length - end);
  });
  return {
    scss: scss + sass.slice(done),
    toOriginal: (offset) => offset - shifts[countUpTo(ends, offset)]!,
  };
}
