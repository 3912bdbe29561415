import { readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { originalPositionFor, TraceMap, type SourceMapInput } from '@jridgewell/trace-mapping';
import type { Declaration } from 'postcss';
import { fromDist, withSlashes } from '../package-paths.ts';
import type { Locate } from './mark-css.ts';

/** Hosts put up to this many lines of their own before a stylesheet, and tell no source map. */
const LARGEST_SHIFT = 12;
/** How many declarations are compared with a file to find that shift. */
const SAMPLE = 300;

interface Place {
  file: string;
  line: number;
}

/** One spelling for a declaration, before and after Sass. */
const squeeze = (css: string): string => css.replace(/\s|(?<!\d)0(?=\.)/g, '');

function linesOf(path: string): string[] {
  try {
    return readFileSync(path, 'utf8').split('\n').map(squeeze);
  } catch {
    return [];
  }
}

function placeOf({ source }: Declaration, path: string, map?: TraceMap): Place {
  const { line, column } = source!.start!;
  const origin = map && originalPositionFor(map, { line, column: column - 1 });
  if (!origin?.source) return { file: path, line };
  const name = origin.source.replace(/\?.*/, '');
  const file = name.startsWith('file:') ? fileURLToPath(name) : resolve(dirname(path), name);
  // What our mixin writes is the doing of the file that includes it.
  const isOurs = withSlashes(file).startsWith(fromDist('scss/'));
  return isOurs ? { file: path, line: 0 } : { file, line: origin.line };
}

/** The number of lines by which most of a file's declarations are off. */
function findShift(lines: string[], sample: [property: string, line: number][]): number {
  const scores = Array.from(
    { length: LARGEST_SHIFT + 1 },
    (_, shift) => sample.filter(([prop, at]) => lines[at - 1 - shift]?.includes(`${prop}:`)).length,
  );
  return scores.indexOf(Math.max(...scores));
}

/** The line that has a text, if only one does. */
function onlyLineWith(lines: string[], text: string): number | undefined {
  const first = lines.findIndex((line) => line.includes(text));
  const isOnly = first >= 0 && first === lines.findLastIndex((line) => line.includes(text));
  return isOnly ? first + 1 : undefined;
}

/**
 * Finds where the declarations of a compiled stylesheet were written. It gives a line only if the
 * file has the property there.
 * @param readMap is asked only if there is a declaration to find
 */
export function locateIn(root: string, path: string, readMap: () => unknown): Locate {
  const files = new Map<string, { lines: string[]; shift: number }>();
  let map: TraceMap | undefined;

  function open(file: string, declaration: Declaration): { lines: string[]; shift: number } {
    const lines = linesOf(file);
    const sample: [string, number][] = [];
    declaration.root().walkDecls((each) => {
      const place = placeOf(each, path, map);
      if (place.file === file) sample.push([each.prop, place.line]);
      return sample.length < SAMPLE && undefined;
    });
    return { lines, shift: findShift(lines, sample) };
  }

  return (declaration) => {
    if (files.size === 0) {
      const given = readMap() as { mappings?: string } | undefined;
      map = given?.mappings ? new TraceMap(given as SourceMapInput) : undefined;
    }
    const { prop, value } = declaration;
    const { file, line } = placeOf(declaration, path, map);
    if (!files.has(file)) files.set(file, open(file, declaration));
    const { lines, shift } = files.get(file)!;
    return {
      // A library's map may name sources that it doesn't ship.
      file: withSlashes(relative(root, lines.length > 0 ? file : path)),
      line: lines[line - 1 - shift]?.includes(`${prop}:`)
        ? line - shift
        : onlyLineWith(lines, squeeze(`${prop}:${value}`)),
    };
  };
}
