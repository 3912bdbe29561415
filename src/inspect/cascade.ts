// Finds the declaration that wins on an element. Each rule that declares a property is given a
// custom property with the rule's number, so the browser's own cascade says which one won, whatever
// layers, nesting and queries the page has.

import { parentOf } from '../core/utils/ancestors.ts';
import { shorthandMark, sourceMark } from './marks.ts';
import { rulesOf, sheetsOf, type Rule, type RulesByProperty } from './rules.ts';
import type { TokenValue } from './sass-values.ts';
import { isOfScheme, schemeAt, schemesIn } from './schemes.ts';
import type { Source } from './types.ts';

export interface Declaration {
  /** The shorthand, where the browser keeps only that. */
  property: string;
  value: string;
  /** The element that it applies to, which for what is inherited is an ancestor. */
  el: Element;
  /** Without one, it is in the element's `style`. */
  rule?: Rule;
}

/** Two copies of this module on one page must not read each other's numbers. */
const PREFIX = `--animate-rule-${Math.random().toString(36).slice(2, 8)}`;

const numbered = new Map<number, WeakRef<Rule>>();
const forget = new FinalizationRegistry<number>((number) => numbered.delete(number));
/** The lists of rules that have their numbers. */
const done = new WeakSet<Rule[]>();
const registered = new WeakMap<Document, Set<string>>();
let count = 0;

function register(document: Document, name: string): void {
  const names = registered.get(document) ?? new Set();
  if (names.has(name)) return;
  registered.set(document, names.add(name));
  document.defaultView!.CSS.registerProperty({ name, syntax: '*', inherits: false });
}

function giveNumbers(rules: Rule[], property: string, tracer: string): void {
  if (done.has(rules)) return;
  done.add(rules);
  for (const rule of rules) {
    numbered.set(++count, new WeakRef(rule));
    forget.register(rule, count);
    rule.style.setProperty(tracer, `${count}`, rule.style.getPropertyPriority(property));
  }
}

/** What a rule, or else the element's `style`, gives a property. */
export function declarationOf(el: Element, property: string, rule?: Rule): Declaration {
  const { style } = rule ?? (el as HTMLElement);
  const value = style.getPropertyValue(property).trim();
  if (value || property.startsWith('--')) return { property, value, el, rule };
  // A shorthand that holds a variable leaves its longhands empty.
  const shorthand = property.split('-', 1)[0]!;
  const whole =
    style.getPropertyValue(shorthand) || style.getPropertyValue(shorthandMark(shorthand));
  return { property: shorthand, value: whole.trim(), el, rule };
}

export function sourceOf({ property, value, rule }: Declaration): Source {
  const names = [property, property.split('-', 1)[0]!];
  const written = names.find((each) => rule?.style.getPropertyValue(sourceMark(each)));
  const mark = written ? rule!.style.getPropertyValue(sourceMark(written)) : '';
  const [, file, line] = /^\s*["']([^:]*):(\d*)["']$/.exec(mark) ?? [];
  const text = (written && rule!.style.getPropertyValue(written)) || value;
  return {
    file: file ? decodeURIComponent(file) : rule?.file,
    line: Number(line) || undefined,
    selector: rule?.selector.replace(/\[data-v-\w+\]/g, ''),
    declaration: `${written ?? property}: ${text}`,
  };
}

/** The stylesheets of a page as they are now. Make another once they may have changed. */
export class Cascade {
  #sheets = new Map<Node, RulesByProperty[]>();
  #tokenValues?: TokenValue[];
  #schemes?: string[];

  /** Every rule that declares a property, among those that can reach an element. */
  rulesDeclaring(el: Element, property: string): Rule[] {
    return this.#sheetsFor(el).flatMap((sheet) => sheet.get(property) ?? []);
  }

  /** Each `--motion-*` variable, with each value that a stylesheet gives it outside any scheme. */
  tokenValues(el: Element): TokenValue[] {
    return (this.#tokenValues ??= this.#sheetsFor(el).flatMap((sheet) =>
      [...sheet]
        .filter(([property]) => property.startsWith('--motion-'))
        .flatMap(([property, rules]) =>
          rules
            .filter((rule) => !isOfScheme(rule))
            .map(({ style }): TokenValue => [property, style.getPropertyValue(property)]),
        ),
    ));
  }

  /** The scheme whose values the tokens have at an element. */
  schemeAt(el: Element): string | undefined {
    const rules = (): Rule[] => this.#sheetsFor(el).flatMap((sheet) => [...sheet.values()].flat());
    return schemeAt(el, () => (this.#schemes ??= schemesIn(rules().filter(isOfScheme))));
  }

  /** The declaration that gives an element a longhand or a custom property. */
  find(el: Element, pseudoElement: string | undefined, property: string): Declaration | undefined {
    const own = this.#findOwn(el, pseudoElement, property);
    const inherits = own ? own.value === 'inherit' : property.startsWith('--');
    const parent = pseudoElement ? el : parentOf(el);
    return inherits ? parent && this.find(parent, undefined, property) : own;
  }

  #findOwn(el: Element, pseudo: string | undefined, property: string): Declaration | undefined {
    const tracer = `${PREFIX}-${property}`;
    register(el.ownerDocument, tracer);
    for (const sheet of this.#sheetsFor(el)) {
      const rules = sheet.get(property);
      if (rules) giveNumbers(rules, property, tracer);
    }
    const rule = numbered.get(+getComputedStyle(el, pseudo).getPropertyValue(tracer))?.deref();

    const inline = pseudo ? undefined : (el as HTMLElement).style;
    const isInline =
      inline &&
      [...inline].includes(property) &&
      (inline.getPropertyPriority(property) || !rule?.style.getPropertyPriority(property));
    return isInline ? declarationOf(el, property) : rule && declarationOf(el, property, rule);
  }

  #sheetsFor(el: Element): RulesByProperty[] {
    const root = el.shadowRoot ?? el.getRootNode();
    if (!this.#sheets.has(root)) this.#sheets.set(root, sheetsOf(root).map(rulesOf));
    return this.#sheets.get(root)!;
  }
}
