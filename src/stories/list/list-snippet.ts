import { expression } from '../../ui/expression.ts';

export const listAttribute = (options: object): string => `v-animate-list="${expression(options)}"`;

export const listSnippet = (options: object): string =>
  `<q-list ${listAttribute(options)}>
  <q-item v-for="item in items" :key="item.id">…</q-item>
</q-list>`;
