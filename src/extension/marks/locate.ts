import { readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { originalPositionFor, TraceMap, type SourceMapInput } from '@jridgewell/trace-mapping';
import { fromDist, withSlashes } from '../package-paths.ts';
import type { Locate } from './mark-css.ts';

/** Hosts put lines of their own before a stylesheet, and tell no source map. */
const LARGEST_SHIFT = 6;

/** One spelling for a declaration, before and after Sass. */
const squeeze = (css: string): string => css.replace(/\s|(?<!\d)0(?=\.)/g, '');

function linesOf(path: string): string[] | undefined {
  try {
    return readFileSync(path, 'utf8').split('\n').map(squeeze);
  } catch {
    return undefined;
  }
}

/** A line is given only if the file has the property on it. */
function findLine(lines: string[], property: string, value: string, near = 0): number | undefined {
  const having = (text: string): number[] =>
    lines.flatMap((line, index) => (line.includes(text) ? index + 1 : []));
  if (lines[near - 1]?.includes(squeeze(`${property}:${value}`))) return near;
  const [whole, named] = [having(squeeze(`${property}:${value}`)), having(`${property}:`)];
  const closest = (numbers: number[]): number | undefined =>
    numbers.findLast((number) => number <= near && near - number <= LARGEST_SHIFT);
  const only = (numbers: number[]): number | undefined => (numbers[1] ? undefined : numbers[0]);
  return closest(whole) ?? closest(named) ?? only(whole) ?? only(named);
}

/**
 * Finds where the declarations of a compiled stylesheet were written.
 * @param readMap is asked only if there is one to find
 */
export function locateIn(root: string, path: string, readMap: () => unknown): Locate {
  const files = new Map<string, string[] | undefined>();
  const read = (file: string): string[] | undefined =>
    files.has(file) ? files.get(file) : files.set(file, linesOf(file)).get(file);
  let map: TraceMap | false | undefined;

  return ({ prop, value, source }) => {
    if (map === undefined) {
      const given = readMap() as { mappings?: string } | undefined;
      map = !!given?.mappings && new TraceMap(given as SourceMapInput);
    }
    const { line, column } = source!.start!;
    const origin = map ? originalPositionFor(map, { line, column: column - 1 }) : undefined;
    const name = origin?.source?.replace(/\?.*/, '') ?? path;
    const mapped = name.startsWith('file:') ? fileURLToPath(name) : resolve(dirname(path), name);
    // What our mixin writes is the doing of the file that includes it.
    const isKnown = !!read(mapped) && !withSlashes(mapped).startsWith(fromDist('scss/'));
    const file = isKnown ? mapped : path;
    return {
      file: withSlashes(relative(root, file)),
      line: findLine(read(file) ?? [], prop, value, isKnown ? (origin?.line ?? line) : 0),
    };
  };
}
