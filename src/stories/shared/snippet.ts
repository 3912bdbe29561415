import type { StoryContext } from '@storybook/vue3-vite';
import { hyphenate } from '@vue/shared';
import type { AnimateOptions } from 'quasar-app-extension-animate';
import { definedEntries, escapeAttribute, expression } from '../../ui/expression.ts';

/** The shortest attribute that gives a directive these options. */
export function directive(name: 'v-animate' | 'v-animate-group', options: object): string {
  const [first, ...others] = definedEntries(options);
  if (!first) return name;
  const isOnlyAName = others.length === 0 && ['effect', 'preset'].includes(first[0]);
  return `${name}="${expression(isOnlyAName ? first[1] : options)}"`;
}

/** The attributes that give a component these props, each with a space before it. */
export function attributes(props: object): string {
  return definedEntries(props)
    .filter(([, value]) => typeof value !== 'function')
    .map(([key, value]) =>
      typeof value === 'string'
        ? ` ${hyphenate(key)}="${escapeAttribute(value)}"`
        : ` :${hyphenate(key)}="${expression(value)}"`,
    )
    .join('');
}

export const elementSnippet = (options: object): string =>
  `<div ${directive('v-animate', options)}>…</div>`;

/** On `v-animate`, an exit would hide its element as soon as that came into view. */
export const exitSnippet = ({ effect, duration, easing, distance }: AnimateOptions): string =>
  `<AnimateTransition${attributes({ exit: effect, exitDuration: duration, exitEasing: easing, distance })}>
  <div v-if="isShown">…</div>
</AnimateTransition>`;

export const groupSnippet = (options: object): string =>
  `<ul ${directive('v-animate-group', options)}>
  <li v-for="item in items" :key="item.id">…</li>
</ul>`;

/** The `docs` parameter of a story whose code follows its controls. */
export function codeFrom<Args>(snippet: (args: Args) => string): object {
  const transform = (_: string, { args }: StoryContext<Args>): string => snippet(args);
  return { source: { language: 'html', transform } };
}
