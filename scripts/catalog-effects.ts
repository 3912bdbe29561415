import { readFileSync } from 'node:fs';
import postcss, { type Container, type Rule } from 'postcss';
import { catalogNames } from '../src/extension/on-demand/effect-names.ts';
import { fromRoot } from './from-root.ts';

const NOTICE =
  '/*! From Animate.css, by way of @quasar/extras. MIT License, (c) 2020 Daniel Eden */';
const CATALOG_CLASS = new RegExp(`\\.(${catalogNames.join('|')})(?![\\w-])`, 'g');
const CLASS_LIST = new RegExp(`${CATALOG_CLASS.source}(?:,\\s*${CATALOG_CLASS.source})*`, 'g');

/** A selector for this effect alone, or nothing if it is about others. */
function narrow(selector: string, name: string): string | undefined {
  const isNamed = Array.from(selector.matchAll(CATALOG_CLASS)).some(([, each]) => each === name);
  return isNamed ? selector.replace(CLASS_LIST, `.${name}`) : undefined;
}

/** Takes the weight off an effect's class, and keeps what it says over Quasar's `.animated`. */
function weaken(rule: Rule, name: string): void {
  if (rule.selector !== `.${name}`) return;
  const timing = rule.clone({ selector: `.animated:where(.${name})` });
  timing.walkDecls((each) => void (each.prop === 'animation-duration' || each.remove()));
  rule.selector = `:where(.${name})`;
  if (timing.nodes.length > 0) rule.after(timing);
}

function keepOnly(container: Container, name: string): void {
  for (const node of [...(container.nodes ?? [])]) {
    const selector = node.type === 'rule' ? narrow(node.selector, name) : undefined;
    if (node.type === 'rule' && selector) weaken(node.assign({ selector }), name);
    else if (node.type === 'atrule' && node.params === name) {
      node.replaceWith(postcss.atRule({ name: 'layer', params: 'animate' }).append(node.clone()));
    } else node.remove();
  }
}

/**
 * The catalogue as one stylesheet for each effect, by name. A lazy route loads it after the app's own
 * styles, so the keyframes are in a layer and the class has no weight: an app's own `.pulse` still wins.
 */
export function effectStylesheets(): [name: string, css: string][] {
  const catalog = postcss.parse(readFileSync(fromRoot('src/scss/generated/catalog.css'), 'utf8'));
  return catalogNames.map((name) => {
    const sheet = catalog.clone();
    keepOnly(sheet, name);
    return [name, `${NOTICE}\n${sheet.toString().trim()}\n`];
  });
}
