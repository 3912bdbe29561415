import { parse, type Declaration, type Node } from 'postcss';
import parseValue from 'postcss-value-parser';
import {
  sassEasingMark,
  sassTimeMark,
  shorthandMark,
  sourceMark,
  withoutSignature,
} from '../../inspect/marks.ts';

/** Gives the file that a declaration was written in, from the project's folder, and its line. */
export type Locate = (declaration: Declaration) => { file: string; line?: number };

const TIMING = /^(transition|animation)(-(duration|timing-function|delay))?$/;
const HOLDS_TIMING = /\dm?s\b|\b(cubic-bezier|linear|steps|ease)\b/;
const SIGNED_TIME = /(?<![\w.#-])(-?\d*\.\d{7,})(m?s)\b/g;
const EASING_COMMENT = /^motion-easing-(.+)$/;

function isWithin({ parent }: Node, test: (node: Node) => boolean): boolean {
  return !!parent && (test(parent) || isWithin(parent, test));
}

/** A keyframe's timing function takes no variable, and a descriptor of an at-rule none at all. */
const takesVariables = (declaration: Declaration): boolean =>
  isWithin(declaration, ({ type }) => type === 'rule') &&
  !isWithin(declaration, (node) => 'name' in node && /keyframes$/.test(`${node.name}`));

/** Turns what `_motion-marks.scss` has left into variables, which the browser keeps and the Studio can set. */
function markSassValues(value: string, asVariables: boolean): string {
  const wrap = (variable: string, css: string): string =>
    asVariables ? `var(${variable}, ${css})` : css;

  const tree = parseValue(value);
  tree.walk((node, index, siblings) => {
    const [, name] = (node.type === 'comment' && EASING_COMMENT.exec(node.value)) || [];
    const easing = siblings[index - 1];
    if (!name || !easing) return;
    const css = wrap(sassEasingMark(name), parseValue.stringify(easing));
    Object.assign(easing, { type: 'word', value: css });
    for (const each of siblings.slice(index, index + 2)) {
      if (each.type === 'comment') Object.assign(each, { type: 'word', value: '' });
    }
  });
  return `${tree}`.replace(SIGNED_TIME, (time, number, unit) =>
    wrap(sassTimeMark(time), `${withoutSignature(Number(number), unit)}${unit}`),
  );
}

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
  const written = raws.value?.raw ?? declaration.value;
  const isInRule = takesVariables(declaration);
  const isSigned = written.includes('/*motion-easing-') || written.search(SIGNED_TIME) >= 0;
  const needsSource = isInRule && isTiming(declaration);
  if (!isSigned && !needsSource) return undefined;

  const value = isSigned ? markSassValues(written, isInRule) : written;
  const marks: string[] = [];
  if (needsSource) {
    const { file, line = '' } = locate(declaration);
    marks.push(`${sourceMark(prop)}: "${escapePath(file)}:${line}"`);
    if (/^\w+$/.test(prop) && value.includes('var(')) {
      marks.push(`${shorthandMark(prop)}: ${value.replace(/\s+/g, ' ')}`);
    }
  }
  return [...marks, `${prop}${raws.between}${value}${important ? ' !important' : ''};`].join('; ');
}

/** Adds the inspector's marks to compiled CSS. Every line keeps its number, for source maps. */
export function markCss(css: string, locate: Locate): string {
  if (!/transition|animation|\dm?s\b|cubic-bezier|motion-easing-/.test(css)) return css;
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
