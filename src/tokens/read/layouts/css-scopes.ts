import { toName } from '../../model/names.ts';
import type { Axis } from '../modes.ts';
import type { CssVariable } from '../syntax/css.ts';
import { toQuantity } from '../values/quantity.ts';
import { mentionsMotion, wordsOf } from '../words.ts';

/** The text of variables, by name. */
export type Values = Map<string, string>;

interface Scope {
  name: string;
  /** The part of its name that at-rules give, such as `reduced-motion`. */
  condition: string;
  selector: string;
  values: Values;
}

const DEFAULT_MODE = 'default';

const ROOT_SELECTOR = /^(:(where|is)\()?(:root|:host|html|body|\*|&)\)?$/i;
/** At-rules that hold in a current browser, for someone who hasn't asked for less motion. */
const ALWAYS = /^@(layer|theme|supports(?! not)|media (screen|all)$|media .*no-preference\)$)/i;
/** Steps of an animation, and fallbacks for old browsers. */
const NEVER = /^@((-\w+-)?keyframes|supports not)/i;
const NO_VALUE = /^(initial|inherit|unset|revert|revert-layer|)$/i;
const ON_THE_PAGE = /^(:root|html|body)[.[:][^\s>]*$/i;
const THEME_WORD = /^(theme|mode|scheme|dark|light|contrast|density|brand|motion|reduced?)$/;
/** The places where a selector adds to a shorter one: `.kit--roomy`, `.kit.roomy`, `.kit:hover`. */
const ADDITION = /(?<=[\w\])])(?=--|[.[:])/g;

/** `.calm` and `[data-pace="calm"]` are both the mode `calm`. */
function conditionName(condition: string): string[] {
  const isRoot = condition.split(',').some((selector) => ROOT_SELECTOR.test(selector.trim()));
  if (isRoot || ALWAYS.test(condition)) return [];
  if (/^@media \(prefers-reduced-motion(: ?reduce)?\)$/i.test(condition)) return ['reduced-motion'];
  const attribute = /=["']?([^"'\]=]+)["']?\]/.exec(condition)?.[1];
  return [toName(attribute ?? condition.replace(/^(:root|html|body|@media)/, ''))];
}

const nameOf = (conditions: string[]): string => conditions.flatMap(conditionName).join('-');

function toScope(within: string[]): Scope {
  const selectors = within.filter((condition) => !condition.startsWith('@'));
  return {
    name: nameOf(within) || DEFAULT_MODE,
    condition: nameOf(within.filter((condition) => condition.startsWith('@'))),
    selector: selectors.join(' ').replaceAll(' &', ''),
    values: new Map(),
  };
}

function groupByScope(variables: CssVariable[]): Map<string, Scope> {
  const scopes = new Map<string, Scope>();
  // The variables of one rule share their `within`, whose selector may be long.
  const byRule = new Map<string[], Scope>();
  for (const { name, value, within } of variables) {
    if (within.some((condition) => NEVER.test(condition))) continue;
    const found = byRule.get(within) ?? toScope(within);
    const scope = scopes.get(found.name) ?? found;
    scopes.set(scope.name, scope);
    byRule.set(within, scope);
    scope.values.set(name, value);
  }
  return scopes;
}

/** The values that hold where all the scopes do. A later one wins. */
function cascade(scopes: (Scope | undefined)[]): Values {
  const values = new Map(scopes.flatMap((scope) => [...(scope?.values ?? [])]));
  return new Map([...values].filter(([, value]) => !NO_VALUE.test(value)));
}

export const rootValues = (variables: CssVariable[]): Values =>
  cascade([groupByScope(variables).get(DEFAULT_MODE)]);

const namesUsedIn = (values: string[]): string[] =>
  values.flatMap((value) => value.match(/--[^\s,()]+/g) ?? []);

/** The values in a scope that are motion and use other variables. */
const motionOf = ({ values }: Scope): string[] =>
  [...values].flatMap(([name, value]) =>
    value.includes('--') && mentionsMotion(name, value) ? [value] : [],
  );

const isTheme = ({ selector }: Scope): boolean =>
  ON_THE_PAGE.test(selector) || wordsOf(selector).some((word) => THEME_WORD.test(word));

/**
 * Sorts a stylesheet's scopes. One whose motion has names of its own is a component, and is always
 * read. One that sets another's names, or adds to another's selector, is a mode.
 */
export class Scopes {
  readonly #root?: Scope;
  readonly #bySelector = new Map<string, Scope>();
  /** The scopes that could change motion: they hold some, or they set a number that it may use. */
  readonly #relevant: Scope[];
  readonly #components: Set<Scope>;

  /** `elsewhere` has the names that the roots of other files set. */
  constructor(variables: CssVariable[], elsewhere: Set<string>) {
    const scopes = groupByScope(variables);
    this.#root = scopes.get(DEFAULT_MODE);
    const others = [...scopes.values()].filter((scope) => scope !== this.#root);
    for (const scope of others) if (!scope.condition) this.#bySelector.set(scope.selector, scope);

    const root = cascade([this.#root]);
    const usedByMotion = new Map(others.map((scope) => [scope, namesUsedIn(motionOf(scope))]));
    const motionNames = new Map<Scope, string[]>();
    for (const scope of others) {
      const factors = new Set(this.#basesOf(scope).flatMap((base) => usedByMotion.get(base)!));
      const matters = ([name, value]: [string, string]): boolean =>
        mentionsMotion(name, value) ||
        (toQuantity(value)?.unit === '' && (root.has(name) || factors.has(name)));
      const names = [...scope.values].filter(matters).map(([name]) => name);
      if (names.length > 0) motionNames.set(scope, names);
    }
    this.#relevant = [...motionNames.keys()];

    // A variable that the root only uses is there for a mode to set.
    const ofThePage = new Set([...root.keys(), ...namesUsedIn([...root.values()]), ...elsewhere]);
    this.#components = this.#findComponents(motionNames, ofThePage);
  }

  /** The modes to offer, with the default first. Any other scope can be asked for by its name. */
  get choices(): Pick<Axis, 'modes' | 'unlisted'> {
    const [first] = this.#relevant;
    const modes = this.#relevant
      .filter((scope) => !this.#components.has(scope))
      .map((scope) => this.#modeOf(scope));
    return {
      modes: [...new Set([this.#root || !first ? DEFAULT_MODE : first.name, ...modes])],
      unlisted: this.#relevant.map(({ name }) => name),
    };
  }

  /** What holds on the whole page in a mode, and what holds in each component. */
  valuesIn(mode: string): { page: Values; components: Values[] } {
    const chosen = this.#relevant.filter((scope) =>
      [scope.name, this.#modeOf(scope)].includes(mode),
    );
    const withBases = (scope: Scope): Scope[] => [...this.#basesOf(scope), scope];
    return {
      page: cascade([this.#root, ...chosen.flatMap((scope) => this.#basesOf(scope)), ...chosen]),
      components: [...this.#components].map((scope) => cascade(withBases(scope))),
    };
  }

  /** What many components do under one media query is one mode. */
  #modeOf(scope: Scope): string {
    const isOfComponent = this.#basesOf(scope).some((base) => this.#components.has(base));
    return isOfComponent && scope.condition ? scope.condition : scope.name;
  }

  /** The scopes that hold wherever this one does, as `.kit` does for `.dark .kit--roomy`. */
  #basesOf(scope: Scope): Scope[] {
    const { selector } = scope;
    const element = selector.includes(',') ? '' : selector.split(/[\s>+~]+/).at(-1)!;
    const shorter = [...element.matchAll(ADDITION)].map(({ index }) => element.slice(0, index));
    return [...new Set([...shorter, element, selector])]
      .flatMap((each) => this.#bySelector.get(each) ?? [])
      .filter((base) => base !== scope);
  }

  #findComponents(motionNames: Map<Scope, string[]>, ofThePage: Set<string>): Set<Scope> {
    const isVariant = (scope: Scope): boolean =>
      !!scope.condition || this.#basesOf(scope).some((base) => motionNames.has(base));
    const independent = [...motionNames].filter(([scope]) => !isVariant(scope));

    const setters = new Map<string, number>();
    for (const name of independent.flatMap(([, names]) => names)) {
      setters.set(name, (setters.get(name) ?? 0) + 1);
    }
    const isItsOwn = (name: string): boolean => setters.get(name) === 1 && !ofThePage.has(name);
    return new Set(
      independent
        .filter(([scope, names]) => !isTheme(scope) && names.every(isItsOwn))
        .map(([scope]) => scope),
    );
  }
}
