import { readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { originalPositionFor, TraceMap, type SourceMapInput } from '@jridgewell/trace-mapping';
import type { ChildNode, Declaration, Rule } from 'postcss';
import { withSlashes } from '../package-paths.ts';
import type { Locate } from './mark-css.ts';
import { SassSource, type Line } from './sass-source.ts';

/** Hosts put up to this many lines of their own before a stylesheet, and tell no source map. */
const LARGEST_SHIFT = 12;
/** How many statements are compared with a file to find that shift. */
const SAMPLE = 300;

/** The file of our mixin, in whichever copy of the package. */
const OUR_API = /\/(dist|src)\/scss\/_api\.scss$/;

/** One spelling for a declaration, before and after Sass. */
const squeeze = (css: string): string => css.replace(/\s|(?<!\d)0(?=\.)/g, '');

function linesOf(path: string): string[] {
  try {
    return readFileSync(path, 'utf8').split('\n').map(squeeze);
  } catch {
    return [];
  }
}

function placeOf({ source }: ChildNode, path: string, map?: TraceMap): Line {
  const { line, column } = source!.start!;
  const origin = map && originalPositionFor(map, { line, column: column - 1 });
  if (!origin?.source) return { file: path, line };
  const name = origin.source.replace(/\?.*/, '');
  const file = name.startsWith('file:') ? fileURLToPath(name) : resolve(dirname(path), name);
  return { file, line: origin.line, column: origin.column };
}

/** A text that is on a statement's line both before and after Sass. */
function landmarkOf(node: Declaration | Rule): string {
  return node.type === 'decl'
    ? `${node.prop}:`
    : (/[a-z\d]+(?=\W*$)/i.exec(node.selector)?.[0] ?? '');
}

/** The number of lines by which most of a file's statements are off. */
function findShift(lines: string[], sample: [landmark: string, line: number][]): number {
  // With no source map of Vue's, as in a Storybook's build, a block counts its lines from its tag.
  const starts = [0, ...lines.flatMap((line, index) => (line.includes('<style') ? index : []))];
  const shifts = starts.flatMap((start) =>
    Array.from({ length: LARGEST_SHIFT + 1 }, (_, added) => added - start),
  );
  const scores = shifts.map(
    (shift) => sample.filter(([text, at]) => lines[at - 1 - shift]?.includes(text)).length,
  );
  return shifts[scores.indexOf(Math.max(...scores))]!;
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
  const sass = new SassSource(root);
  let map: TraceMap | undefined;

  function open(file: string, node: ChildNode): { lines: string[]; shift: number } {
    if (files.has(file)) return files.get(file)!;
    const lines = linesOf(file);
    const sample: [string, number][] = [];
    node.root().walk((each) => {
      if (each.type !== 'decl' && each.type !== 'rule') return undefined;
      const place = placeOf(each, path, map);
      if (place.file === file) sample.push([landmarkOf(each), place.line]);
      return sample.length < SAMPLE && undefined;
    });
    files.set(file, { lines, shift: findShift(lines, sample) });
    return files.get(file)!;
  }

  function shiftedPlaceOf(node: ChildNode): Line {
    const place = placeOf(node, path, map);
    return { ...place, line: place.line - open(place.file, node).shift };
  }

  const nameOf = (file: string): string => withSlashes(relative(root, file));

  return (declaration) => {
    if (files.size === 0) {
      const given = readMap() as { mappings?: string } | undefined;
      map = given?.mappings ? new TraceMap(given as SourceMapInput) : undefined;
    }
    const { prop, value, parent } = declaration;
    const place = shiftedPlaceOf(declaration);
    const rule = shiftedPlaceOf(parent as ChildNode);
    // What our mixin writes is the doing of the rule that includes it, and names its tokens itself.
    if (OUR_API.test(withSlashes(place.file)) && rule.file !== place.file) {
      return { file: nameOf(rule.file), terms: [] };
    }

    const { lines } = open(place.file, declaration);
    const line = lines[place.line - 1]?.includes(`${prop}:`)
      ? place.line
      : onlyLineWith(lines, squeeze(`${prop}:${value}`));
    const isWorthReading = line && !/node_modules[\\/]quasar[\\/]/.test(place.file);
    return {
      // A library's map may name sources that it doesn't ship.
      file: nameOf(lines.length > 0 ? place.file : path),
      line,
      terms: isWorthReading ? sass.declaration(prop, { ...place, line }, rule) : [],
    };
  };
}
