// A plain RouterView unmounts a page before it hears of the next route. Ours is still mounted while
// it leaves, and would render the next route's params, or fetch by them.
//
// Vue's own `pause()` comes too late for that, since the page's updates are queued by the time that
// its view learns of the route. A queued watcher asks its effect for `dirty`, and a queued render
// calls `run`, so we shadow those two.

import type { EffectScope, ReactiveEffect, VNode } from 'vue';
import { childrenOf } from './vnode-tree.ts';

const FROZEN: PropertyDescriptorMap = {
  dirty: { value: false, configurable: true },
  run: { value: () => {}, configurable: true },
};

/** How many views have frozen an effect. A nested view's page may be frozen by both. */
const counts = /* @__PURE__ */ new WeakMap<ReactiveEffect, number>();

function effectsOf(scope: EffectScope): ReactiveEffect[] {
  const { effects, scopes } = scope as { effects?: ReactiveEffect[]; scopes?: EffectScope[] };
  return [...(effects ?? []), ...(scopes ?? []).flatMap(effectsOf)];
}

function effectsUnder(vnode: VNode): ReactiveEffect[] {
  const scope = (vnode.component as { scope?: EffectScope } | null)?.scope;
  return [...(scope ? effectsOf(scope) : []), ...childrenOf(vnode).flatMap(effectsUnder)];
}

function thaw(effect: ReactiveEffect): void {
  const count = counts.get(effect)! - 1;
  counts.set(effect, count);
  if (count > 0) return;
  for (const name in FROZEN) Reflect.deleteProperty(effect, name);
  effect.trigger();
}

/**
 * Stops the rendering and the watchers of all components under a node. The function that it returns
 * lets them catch up in Vue's next flush, unless they are unmounted first.
 */
export function freeze(vnode: VNode): () => void {
  const effects = effectsUnder(vnode);
  for (const effect of effects) {
    counts.set(effect, (counts.get(effect) ?? 0) + 1);
    Object.defineProperties(effect, FROZEN);
  }
  return () => effects.splice(0).forEach(thaw);
}
