import { countUpTo } from '../../../utils/count-up-to.ts';
import type { Decoded } from './encoding.ts';

export interface Span {
  start: number;
  end: number;
}

export interface Edit extends Span {
  file: SourceFile;
  text: string;
}

export const contains = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

export const inOrder = <Each extends Span>(spans: Each[]): Each[] =>
  spans.toSorted((a, b) => a.start - b.start || a.end - b.end);

const IGNORE_MARK = 'motion-ignore';
const ONLY_A_COMMENT = /^\s*(\/\/.*|\/\*.*\*\/|<!--.*-->)\s*$/;

/** A file of the app, as it was read. It makes edits, and changes nothing itself. */
export class SourceFile {
  /** The path from the project's root, with `/`. */
  readonly name: string;
  readonly text: string;
  readonly encode: Decoded['encode'];
  readonly #hasIgnoreMarks: boolean;
  #lineStarts?: number[];

  constructor(name: string, { text, encode }: Decoded) {
    this.name = name;
    this.text = text;
    this.encode = encode;
    this.#hasIgnoreMarks = text.includes(IGNORE_MARK);
  }

  get newline(): string {
    return /\r\n|\n|\r/.exec(this.text)?.[0] ?? '\n';
  }

  get #starts(): number[] {
    return (this.#lineStarts ??= [
      0,
      ...Array.from(this.text.matchAll(/\r\n|\n|\r/g), (end) => end.index + end[0].length),
    ]);
  }

  /** Counted from 1. */
  lineAt(offset: number): number {
    return countUpTo(this.#starts, offset);
  }

  /** The line that holds an offset, with its line end. */
  lineSpan(offset: number): Span {
    const line = this.lineAt(offset);
    return { start: this.#starts[line - 1]!, end: this.#starts[line] ?? this.text.length };
  }

  /** Whether a line of the span is marked, or a comment on the line above it. */
  isIgnored(start: number, end = start): boolean {
    if (!this.#hasIgnoreMarks) return false;
    const from = this.lineSpan(start).start;
    const above = from ? this.text.slice(this.lineSpan(from - 1).start, from) : '';
    return (
      this.text.slice(from, this.lineSpan(end).end).includes(IGNORE_MARK) ||
      (above.includes(IGNORE_MARK) && ONLY_A_COMMENT.test(above))
    );
  }

  /** What sets the thing at `offset` apart from a sibling: a new line if it starts one, or a space. */
  gapBefore(offset: number): string {
    const before = this.text.slice(this.lineSpan(offset).start, offset);
    return before.trim() ? ' ' : this.newline + before;
  }

  replace({ start, end }: Span, text: string): Edit {
    return { file: this, start, end, text };
  }

  insert(at: number, text: string): Edit {
    return this.replace({ start: at, end: at }, text);
  }

  /** Takes a statement out, and its line if nothing else is on it. */
  removeStatement({ start, end }: Span): Edit {
    const lines = { start: this.lineSpan(start).start, end: this.lineSpan(end).end };
    const [before, after] = [this.text.slice(lines.start, start), this.text.slice(end, lines.end)];
    if (before.trim()) return this.replace({ start, end }, '');
    return this.replace(after.trim() ? { start, end: end + after.search(/\S/) } : lines, '');
  }

  /** The text after the edits, and where the text of each stands in it. */
  applyEdits(edits: Edit[]): { text: string; written: Span[] } {
    const written: Span[] = [];
    let result = '';
    let done = 0;
    for (const { start, end, text } of inOrder(edits)) {
      // An insertion may fall in a line that is being removed. Any other overlap is a fault of ours.
      if (start < done && end > start) throw new ParseError('Two edits overlap', start);
      result += this.text.slice(done, Math.max(done, start)) + text;
      written.push({ start: result.length - text.length, end: result.length });
      done = Math.max(done, end);
    }
    return { text: result + this.text.slice(done), written };
  }

  withEdits(edits: Edit[]): string {
    return this.applyEdits(edits).text;
  }
}

/** A parser's complaint, at an offset in the file. */
export class ParseError extends Error {
  readonly at: number;

  constructor(message: string, at: number) {
    super(message);
    this.at = at;
  }
}
