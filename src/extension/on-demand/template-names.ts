/** What `AnimatePlugin` registers, unless `onDemand` is set. */
const REGISTERED = [
  'vAnimate',
  'vAnimateGroup',
  'vAppear',
  'AnimateItem',
  'AnimateArea',
  'AnimateTransition',
];

/** What reaches a bundle only where it is named, whatever the options. */
const ALWAYS_ON_DEMAND = ['vAnimateList', 'AnimateText', 'AnimateRouterView'];

/** The exports that a template can use with no import, and that no plugin has registered. */
export const importableNames = (isOnDemand: boolean): string[] =>
  isOnDemand ? [...REGISTERED, ...ALWAYS_ON_DEMAND] : ALWAYS_ON_DEMAND;

const toPascalCase = (name: string): string =>
  name.replace(/(?:^|-)(\w)/g, (_match, letter: string) => letter.toUpperCase());

/** A call of Vue's template compiler or its JSX plugin. A bundler may have renamed the function. */
const RESOLVE_CALL = /(resolve(Directive|(?:Dynamic)?Component)[\w$]*\)?\(\s*)((["'`])([\w-]+)\4)/g;

/** Finds the names that compiled templates resolve, and passes each through the function `wrapper`. */
export function wrapResolvedNames(
  code: string,
  names: string[],
  wrapper: string,
): { code: string; found: string[] } {
  const found: string[] = [];
  const wrapped = code.replace(RESOLVE_CALL, (call, start, kind, literal, _quote, text) => {
    const name = (kind === 'Directive' ? 'v' : '') + toPascalCase(text);
    if (!names.includes(name)) return call;
    found.push(name);
    return `${start}${wrapper}(${literal})`;
  });
  return { code: wrapped, found };
}

const DIRECTIVE = /(?<![\w-])v-([\w-]+)/g;
/** A tag, or a string such as `<component :is>` takes. */
const COMPONENT = /[<"'`]([Aa]nimate[\w-]+)/g;

/** The names in a text, such as a template that the browser will compile. */
export function namesIn(text: string, names: string[]): string[] {
  const named = new Set([
    ...Array.from(text.matchAll(DIRECTIVE), ([, name]) => `v${toPascalCase(name!)}`),
    ...Array.from(text.matchAll(COMPONENT), ([, name]) => toPascalCase(name!)),
  ]);
  return names.filter((name) => named.has(name));
}
