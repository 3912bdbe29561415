import type { Container, CssSyntaxError, Root } from 'postcss';
import parse from 'postcss/lib/parse';
import { refuse } from '../../model/problems.ts';
import { MAX_DEPTH, refuseDepth } from '../limits.ts';

/** A custom property, and the selectors and at-rules around it, outermost first. */
export type CssVariable = { name: string; value: string; within: string[] };

function parseTree(file: string, text: string): Root {
  try {
    // Left to itself, PostCSS would open the source map that a comment names.
    return parse(text, { map: { prev: false } }) as Root;
  } catch (error) {
    const { reason, line, column } = error as CssSyntaxError;
    if (!reason) throw error;
    return refuse({ file, cause: `Broken CSS at line ${line}, column ${column}: ${reason}.` });
  }
}

const withoutComments = (value: string): string => value.replace(/\/\*.*?(\*\/|$)/gs, ' ').trim();

/** Lists a stylesheet's custom properties. Of two in one place, the later is the one that wins. */
export function parseCss(file: string, text: string): CssVariable[] {
  const registered: CssVariable[] = [];
  const normal: CssVariable[] = [];
  const important: CssVariable[] = [];

  function walk({ nodes = [] }: Container, within: string[]): void {
    if (within.length > MAX_DEPTH) refuseDepth(file);
    const property = /^@property (--.+)/i.exec(within.at(-1) ?? '')?.[1];
    for (const node of nodes) {
      if (node.type === 'rule') walk(node, [...within, node.selector]);
      if (node.type === 'atrule') walk(node, [...within, `@${node.name} ${node.params}`]);
      if (node.type !== 'decl') continue;

      const value = withoutComments(node.value);
      if (node.prop.startsWith('--')) {
        (node.important ? important : normal).push({ name: node.prop, value, within });
      } else if (property && node.prop === 'initial-value') {
        registered.push({ name: property, value, within: [] });
      }
    }
  }

  walk(parseTree(file, text), []);
  return [...registered, ...normal, ...important];
}
