import type { ChildNode, Container, Declaration, Root, Rule } from 'postcss';
import { labelOfFile, purposeOf, wayOf, type Purpose } from '../tokens/purpose.ts';
import { namesIn } from './layers.ts';

const INTERACTION = /:(hover|focus(-visible|-within)?|active)(?![\w-])/;

/** `transition: { duration: 1s }` is Sass for `transition-duration`. */
export function propertyOf({ prop, parent }: Declaration): string {
  const outer =
    parent?.type === 'rule' ? /^([\w-]+):$/.exec((parent as Rule).selector.trim()) : null;
  return (outer ? `${outer[1]}-${prop}` : prop).toLowerCase();
}

export function ancestorsOf(node: ChildNode): ChildNode[] {
  const parent = node.parent as ChildNode | Root | undefined;
  return !parent || parent.type === 'root' ? [] : [parent, ...ancestorsOf(parent)];
}

const ruleOf = (node: ChildNode): Rule | undefined =>
  ancestorsOf(node).find((each) => each.type === 'rule');

/** A rule's selectors, each joined to the first of the rule that it is nested in. */
function selectorsOf(rule?: Rule): string[] {
  if (!rule) return [];
  const [outer] = selectorsOf(ruleOf(rule));
  return rule.selectors.map((selector) => {
    if (!outer) return selector;
    return selector.includes('&') ? selector.replaceAll('&', () => outer) : `${outer} ${selector}`;
  });
}

/** The classes of the element that a selector styles, or else its tag, or else `*`. */
function subjectsOf(selector: string): string[] {
  const compounds = selector
    .replace(/\([^)]*\)|\[[^\]]*\]/g, '')
    .trim()
    .split(/[\s>+~]+/);
  const last = compounds.at(-1)!;
  return last.match(/(?<=[.#])[\w-]+/g) ?? last.match(/^[\w-]+/) ?? ['*'];
}

export const subjectsAround = (node: ChildNode): string[] =>
  selectorsOf(ruleOf(node)).flatMap(subjectsOf);

const declarationsOf = (block?: Container): Declaration[] =>
  (block?.nodes ?? []).filter((node) => node.type === 'decl');

const isEndless = ({ prop, value }: Declaration): boolean =>
  /animation(-iteration-count)?$/i.test(prop) && /\binfinite\b/i.test(value);

/** What the other rules of a stylesheet say about a declaration. */
export class Rules {
  readonly #fileLabel: string;
  readonly #interactive = new Set<string>();
  readonly #looping = new Set<string>();
  #hasFiniteAnimation = false;

  constructor(root: Root, fileName: string) {
    this.#fileLabel = labelOfFile(fileName);
    root.walkRules(INTERACTION, (rule) => {
      const selectors = selectorsOf(rule).filter((selector) => INTERACTION.test(selector));
      for (const subject of selectors.flatMap(subjectsOf)) this.#interactive.add(subject);
    });
    root.walkDecls(/animation(-name)?$/i, (declaration) => {
      if (!declarationsOf(declaration.parent).some(isEndless)) {
        this.#hasFiniteAnimation ||= declaration.value !== 'none';
      } else {
        for (const subject of ['', ...subjectsAround(declaration)]) this.#looping.add(subject);
      }
    });
  }

  /** Whether a declaration times a loop that another one starts, as `.dot:nth-child(2)` may. */
  timesLoop(declaration: Declaration): boolean {
    const property = propertyOf(declaration);
    if (!property.includes('animation')) return false;
    const others = declarationsOf(declaration.parent).filter((each) => each !== declaration);
    if (property.endsWith('animation')) {
      return others.some((each) => /count$/i.test(each.prop) && isEndless(each));
    }
    if (others.some(isEndless)) return true;
    if (this.#looping.size === 0 || others.some(({ prop }) => /animation(-name)?$/.test(prop))) {
      return false;
    }
    return (
      !this.#hasFiniteAnimation ||
      subjectsAround(declaration).some((subject) => this.#looping.has(subject))
    );
  }

  isInteractive(node: ChildNode): boolean {
    return subjectsAround(node).some((subject) => this.#interactive.has(subject));
  }

  purposeOf(declaration: Declaration): Purpose {
    const family = propertyOf(declaration).includes('animation') ? 'animation' : 'transition';
    const naming = new RegExp(`${family}(-name|-property)?$`);
    const names = [declaration, ...declarationsOf(declaration.parent)]
      .filter(({ prop }) => naming.test(prop))
      .flatMap(({ value }) => namesIn(value));
    const selectors = selectorsOf(ruleOf(declaration)).join();
    // Only Vue's transition classes are sure to move the component that the file is named for.
    const isWhole = /-(enter|leave)-/.test(selectors);
    return purposeOf({
      labels: [...subjectsAround(declaration), ...(isWhole ? [this.#fileLabel] : [])],
      properties: family === 'transition' ? names : [],
      keyframes: family === 'animation' ? (names[0] ?? '') : undefined,
      isHover: this.isInteractive(declaration),
      way: wayOf(selectors),
    });
  }
}
