import { nextTick, type App } from 'vue';
import { hasGuard, sharedRecords, type Router } from './router.ts';
import { delayScroll, takeOverRestoration } from './scroll.ts';
import type { Navigation, Pop } from './types.ts';

const navigations = /* @__PURE__ */ new WeakMap<Router, Navigation>();

function readPop(to: string, delta: number): Pop {
  // The router calls its listeners from the browser's event, but doesn't pass that on.
  const event = window.event as Partial<PopStateEvent> | undefined;
  const isPopState = event?.type === 'popstate';
  const isNewEntry = isPopState && !event.state;
  const isScrolled = isPopState && !isNewEntry && history.scrollRestoration === 'auto';
  const isShownByBrowser = Boolean(event?.hasUAVisualTransition) || isScrolled;
  return { to, isBack: delta < 0, isNewEntry, isShownByBrowser };
}

function followHistory(router: Router, navigation: Navigation): void {
  const start = router.currentRoute.value;
  router.options.history.listen((to, _from, { delta }) => {
    navigation.pendingPop = readPop(to, delta);
  });
  router.afterEach((to, from, failure) => {
    const { pendingPop } = navigation;
    const pop = pendingPop?.to === (to.redirectedFrom ?? to).fullPath ? pendingPop : undefined;
    if (!failure || pop) navigation.pendingPop = undefined;
    if (failure) return;
    navigation.pop = pop;
    navigation.isFirst = from === start && from.matched.length === 0;
  });
}

/**
 * The router drops a `next(vm => …)` that it hasn't called by the next navigation. So where that one
 * keeps a page with an enter guard, the page is mounted first.
 */
function mountBeforeUpdate(router: Router, { changes }: Navigation): void {
  router.beforeEach((to, from) => {
    if (changes.size === 0) return;
    if (!sharedRecords(to, from).some((record) => hasGuard(record, 'beforeRouteEnter'))) return;
    for (const change of changes) change.skipExit();
    return nextTick();
  });
}

/** Starts to follow a router, the first time that it is asked for. */
export function navigationOf(router: Router, app: App): Navigation {
  const known = navigations.get(router);
  if (known) return known;

  const navigation: Navigation = { isFirst: false, changes: new Set() };
  navigations.set(router, navigation);
  if (typeof window !== 'undefined') {
    followHistory(router, navigation);
    mountBeforeUpdate(router, navigation);
    if (!router.options.scrollBehavior) takeOverRestoration(router, app, navigation);
    delayScroll(router, navigation);
  }
  return navigation;
}

/** Keeps the router from scrolling until the function that it returns is called. */
export function joinNavigation({ changes }: Navigation, skipExit: () => void): () => void {
  let end: () => void;
  const change = { ended: new Promise<void>((resolve) => (end = resolve)), skipExit };
  changes.add(change);
  return () => {
    changes.delete(change);
    end();
  };
}
