import type { Node, Program } from '@babel/types';
import { bindingsOf, calleeNames, nodesOf, textOf } from '../host/parse-module.ts';

/** What `AnimatePlugin` registers, unless `onDemand` is set. */
const REGISTERED = [
  'vAnimate',
  'vAnimateGroup',
  'vAppear',
  'AnimateItem',
  'AnimateArea',
  'AnimateTransition',
];

/** What reaches a bundle only where it is named, whatever the options. `globals.ts` has their types. */
export const ALWAYS_ON_DEMAND: string[] = [
  'vAnimateList',
  'vAnimateShared',
  'AnimateText',
  'AnimateRouterView',
];

/** The exports that a template can use with no import, and that no plugin has registered. */
export const importableNames = (isOnDemand: boolean): string[] =>
  isOnDemand ? [...REGISTERED, ...ALWAYS_ON_DEMAND] : ALWAYS_ON_DEMAND;

const toPascalCase = (name: string): string =>
  name.replace(/(?:^|-)(\w)/g, (_match, letter: string) => letter.toUpperCase());

/** The export for a name as a template has it, such as `v-animate` or `animate-text`. */
export const exportNameOf = (name: string): string => toPascalCase(name).replace(/^V/, 'v');

/** Vue's functions for a name in a compiled template. A bundler may have numbered them. */
const RESOLVER = /^_?resolve(Directive|(?:Dynamic)?Component)[\d$]*$/;

/** Whether code is worth parsing for `resolvedNames`. */
export const mayResolveNames = (code: string): boolean =>
  /resolve(Directive|(Dynamic)?Component)/.test(code) &&
  /["'`](animate|appear)[\w-]*["'`]/i.test(code);

/** The directives and components of ours that compiled templates resolve, each with its string. */
export function resolvedNames(program: Program): { name: string; literal: Node }[] {
  const bindings = bindingsOf(program);
  return nodesOf(program, 'CallExpression').flatMap((call) => {
    const [literal] = call.arguments;
    const text = literal?.type === 'Identifier' ? undefined : textOf(literal);
    const resolver = text && calleeNames(call, bindings).find((each) => RESOLVER.test(each));
    if (!resolver) return [];
    const name = exportNameOf(resolver.includes('Directive') ? `v-${text}` : text);
    return importableNames(true).includes(name) ? { name, literal: literal! } : [];
  });
}

const DIRECTIVE = /(?<![\w-])(v-[\w-]+)/g;
/** A tag, or a string such as `<component :is>` takes. */
const COMPONENT = /[<"'`]([Aa]nimate[\w-]+)/g;

/** The names in a text, such as a template that the browser will compile. */
export function namesIn(text: string, names: string[]): string[] {
  const matches = [...text.matchAll(DIRECTIVE), ...text.matchAll(COMPONENT)];
  const named = new Set(matches.map(([, name]) => exportNameOf(name!)));
  return names.filter((name) => named.has(name));
}
