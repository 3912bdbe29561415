import type { Declarations } from '../effects/pose-css.ts';

/** A selector or an at-rule, and what it holds. */
export type Rule = [prelude: string, body: Declarations | Rule[]];

export const escapeName = (name: string): string =>
  name.replace(
    /^[\d-]|[^\p{L}\p{M}\p{N}_-]/gu,
    (each) => `\\${each.codePointAt(0)!.toString(16)} `,
  );

/** The element's own rules, such as a hover transition in a scoped style, must not win. */
export const important = (declarations: Declarations): Declarations =>
  Object.fromEntries(
    Object.entries(declarations).map(([name, value]) => [name, `${value} !important`]),
  );

/** For browsers that have no `linear()`, and so no springs. */
export const WITHOUT_LINEAR = '@supports not (transition-timing-function: linear(0, 1))';

function withoutEmpty(rules: Rule[]): Rule[] {
  return rules
    .map(([prelude, body]): Rule => [prelude, Array.isArray(body) ? withoutEmpty(body) : body])
    .filter(([, body]) => Object.keys(body).length > 0);
}

export function toCss(rules: Rule[]): string {
  const write = ([prelude, body]: Rule): string => {
    const lines = Array.isArray(body)
      ? body.map(write)
      : Object.entries(body).map(([name, value]) => `  ${name}: ${value};\n`);
    return `${prelude} {\n${lines.join('')}}\n`;
  };
  return withoutEmpty(rules).map(write).join('');
}

/** The rules as a Sass list, which `_effects.scss` turns back into them. */
export function toSass(rules: Rule[]): string {
  const quote = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;
  const list = (some: Rule[]): string => `(${some.map((rule) => `${write(rule)},`).join(' ')})`;
  function write([prelude, body]: Rule): string {
    if (Array.isArray(body)) return `(${quote(prelude)}, ${list(body)})`;
    const pairs = Object.entries(body).map((pair) => pair.map(quote).join(': '));
    return `(${quote(prelude)}, (${pairs.join(', ')}))`;
  }
  return list(withoutEmpty(rules));
}
