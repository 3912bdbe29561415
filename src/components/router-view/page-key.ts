import type { VNode } from 'vue';
import type { Route } from './router.ts';

const componentIds = /* @__PURE__ */ new WeakMap<object, number>();
let lastId = 0;

function idOf(component: object): number {
  if (!componentIds.has(component)) componentIds.set(component, ++lastId);
  return componentIds.get(component)!;
}

/**
 * What tells one page from the next in a view: its component, its route and that route's own
 * params. A query, a hash and what a nested view shows make no difference.
 */
export function pageKey({ type }: VNode, { matched, params }: Route, viewName: string): string {
  const record = matched.find(({ components }) => components?.[viewName] === type);
  const { path = '', children = [] } = record?.aliasOf ?? record ?? {};
  const ownParams = [...path.matchAll(/:(\w+)/g)].map(([, name]) => params[name!]);
  // A layout that two routes share stays, as it does in a plain `<RouterView>`.
  return JSON.stringify([idOf(type as object), children.length > 0 || path, ownParams]);
}
