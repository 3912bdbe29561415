import type { SourceFile } from '../source/source-file.ts';

const VARIABLE = /((?:\$|(?<![\w-])--)[\w-]+)(\s*:)?/g;
/** Only a comment that starts its line is sure to be one, in any language. */
const COMMENT = /^[ \t]*(\/\/.*|\/\*.*?\*\/)/gm;

/** Sass takes `$a_b` and `$a-b` for one name. */
export const keyOf = (name: string): string =>
  name.startsWith('$') ? name.replaceAll('_', '-') : name;

type Counts = Map<string, number>;

function countIn(files: SourceFile[]): Counts {
  const counts: Counts = new Map();
  const add = (key: string): unknown => counts.set(key, (counts.get(key) ?? 0) + 1);
  for (const { text } of files) {
    for (const [, name, colon] of text.replace(COMMENT, '').matchAll(VARIABLE)) {
      add(keyOf(name!));
      if (colon) add(`${keyOf(name!)}:`);
    }
  }
  return counts;
}

/** How often each Sass variable and custom property is named, in code of any kind. */
export class Mentions {
  readonly #files: SourceFile[];
  readonly #counts = new Map<SourceFile | undefined, Counts>();

  constructor(files: SourceFile[]) {
    this.#files = files;
  }

  /** In one file, or else in the whole app. */
  count(key: string, file?: SourceFile): number {
    if (!this.#counts.has(file)) this.#counts.set(file, countIn(file ? [file] : this.#files));
    return this.#counts.get(file)!.get(key) ?? 0;
  }

  /** How often a colon follows it, as in a definition or an argument. */
  assignments(key: string): number {
    return this.count(`${key}:`);
  }
}
