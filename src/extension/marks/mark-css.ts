import { parse, type Declaration, type Node } from 'postcss';
import { shorthandMark, sourceMark } from '../../inspect/marks.ts';
import { markSassValues } from './mark-sass-values.ts';
import type { Term } from './sass-expression.ts';

export interface Origin {
  /** From the project's folder. */
  file: string;
  line?: number;
  /** The value as it was written, if that was in Sass. */
  terms?: Term[];
}

/** Finds where, and how, a declaration was written. */
export type Locate = (declaration: Declaration) => Origin;

const TIMING = /^(transition|animation)(-(duration|timing-function|delay))?$/;
const HOLDS_TIMING = /\dm?s\b|\b(cubic-bezier|linear|steps|ease)\b/;

function isWithin({ parent }: Node, test: (node: Node) => boolean): boolean {
  return !!parent && (test(parent) || isWithin(parent, test));
}

/** A keyframe's timing function takes no variable, and a descriptor of an at-rule none at all. */
const takesVariables = (declaration: Declaration): boolean =>
  isWithin(declaration, ({ type }) => type === 'rule') &&
  !isWithin(declaration, (node) => 'name' in node && /keyframes$/.test(`${node.name}`));

function isTiming({ prop, value }: Declaration): boolean {
  if (!prop.startsWith('--')) return TIMING.test(prop) && value !== 'none';
  return !/^--(motion|animate-s)/.test(prop) && HOLDS_TIMING.test(value);
}

/** A path is escaped, so that it can end neither its string nor a `<style>`. */
const escapePath = (path: string): string =>
  path.replace(/[^\w./@ -]/gu, (character) =>
    Buffer.from(character).toString('hex').replace(/../g, '%$&'),
  );

function rewrite(declaration: Declaration, locate: Locate): string | undefined {
  const { prop, raws, important } = declaration;
  if (!takesVariables(declaration) || !isTiming(declaration)) return undefined;
  const { file, line = '', terms = [] } = locate(declaration);
  const value = markSassValues(raws.value?.raw ?? declaration.value, terms);
  const marks = [`${sourceMark(prop)}: "${escapePath(file)}:${line}"`];
  if (/^\w+$/.test(prop) && value.includes('var(')) {
    marks.push(`${shorthandMark(prop)}: ${value.replace(/\s+/g, ' ')}`);
  }
  return [...marks, `${prop}${raws.between}${value}${important ? ' !important' : ''};`].join('; ');
}

/** Adds the inspector's marks to compiled CSS. Every line keeps its number, for source maps. */
export function markCss(css: string, locate: Locate): string {
  if (!/transition|animation|\dm?s\b|cubic-bezier/.test(css)) return css;
  // PostCSS counts from after a byte order mark.
  const text = css.replace(/^\uFEFF/, '');
  let marked = '';
  let position = 0;
  try {
    parse(text, { map: { prev: false } }).walkDecls((declaration) => {
      const replacement = rewrite(declaration, locate);
      if (replacement === undefined) return;
      const { start, end } = declaration.source!;
      marked += text.slice(position, start!.offset) + replacement;
      position = end!.offset;
    });
  } catch (error) {
    // A browser forgives more than PostCSS does, and marks are no reason to fail a stylesheet.
    if ((error as Error).name === 'CssSyntaxError') return css;
    throw error;
  }
  return marked + text.slice(position);
}
