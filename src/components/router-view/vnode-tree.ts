import { isVNode, type SuspenseBoundary, type VNode } from 'vue';

/** What a node renders. A Suspense may have both what it shows and what it prepares. */
export function childrenOf({ component, suspense, children }: VNode): VNode[] {
  if (component) return [component.subTree].filter(isVNode);
  if (suspense) return [suspense.pendingBranch, suspense.activeBranch].filter(isVNode);
  return Array.isArray(children) ? children.filter(isVNode) : [];
}

/** The nodes from `root` down to the first of this type, or none if there isn't one. */
export function pathTo(root: VNode, type: VNode['type'] | undefined): VNode[] {
  if (root.type === type) return [root];
  for (const child of childrenOf(root)) {
    const path = pathTo(child, type);
    if (path.length > 0) return [root, ...path];
  }
  return [];
}

/**
 * The Suspense that will prepare the next page out of sight. It does so only if its own root is
 * replaced: the page, or what has a key around it. The keys that `v-if` makes are numbers.
 */
export function suspenseToSwap(path: VNode[]): SuspenseBoundary | undefined {
  const replaced = path.find(({ key }) => typeof key === 'string') ?? path.at(-1);
  return path[path.indexOf(replaced!) - 1]?.suspense ?? undefined;
}

export const pendingSuspense = (path: VNode[]): SuspenseBoundary | undefined =>
  path.find(({ suspense }) => suspense?.pendingBranch)?.suspense ?? undefined;
