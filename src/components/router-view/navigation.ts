import type { App } from 'vue';
import { listen } from '../../core/utils/listen.ts';
import type { Router } from './router.ts';

/** What all the views of one router share. */
export interface Navigation {
  /** Whether the latest navigation went back through the history. */
  isBack: boolean;
  /** Whether it started from no page at all, as an app's first one does. */
  isFirst: boolean;
  /** Keeps the router from scrolling until the function that it returns is called. */
  holdScroll(): () => void;
}

const navigations = /* @__PURE__ */ new WeakMap<Router, Navigation>();

function followDirection(router: Router, navigation: Navigation): void {
  let backTo: string | undefined;
  router.options.history.listen((to, _from, { delta }) => (backTo = delta < 0 ? to : undefined));
  router.afterEach((to, from, failure) => {
    const isBack = backTo === (to.redirectedFrom ?? to).fullPath;
    if (!failure) Object.assign(navigation, { isBack, isFirst: from.matched.length === 0 });
    if (!failure || isBack) backTo = undefined;
  });
}

/**
 * With no `scrollBehavior`, the browser restores the scroll, at once and so on the page that is
 * leaving. This has the router do the same instead, and leaves a reload to the browser.
 */
function takeOverRestoration(router: Router, app: App): void {
  router.options.scrollBehavior = (_to, _from, saved) => saved;
  router.beforeEach(() => {
    // A router that keeps its history in memory leaves no mark there.
    if (history.state?.position !== undefined) history.scrollRestoration = 'manual';
  });
  app.onUnmount(listen(window, 'pagehide', () => (history.scrollRestoration = 'auto')));
}

/** Has the app's `scrollBehavior` wait for the arriving page. */
function delayScroll(router: Router, holds: Set<Promise<void>>): void {
  const scrollBehavior = router.options.scrollBehavior!;
  // For an entry that is passed before its page shows, the router saves another page's position.
  const passedOver = new Map<string, unknown>();

  router.options.scrollBehavior = async (to, from, saved) => {
    const entry = `${history.state?.position} ${to.fullPath}`;
    if (saved && passedOver.has(entry)) saved = passedOver.get(entry);
    passedOver.set(entry, saved);
    while (holds.size > 0) await Promise.all(holds);
    if (to !== router.currentRoute.value) return false;
    passedOver.delete(entry);
    return scrollBehavior(to, from, saved);
  };
}

/** Starts to follow a router, the first time that it is asked for. */
export function navigationOf(router: Router, app: App): Navigation {
  const known = navigations.get(router);
  if (known) return known;

  const holds = new Set<Promise<void>>();
  const navigation: Navigation = {
    isBack: false,
    isFirst: true,
    holdScroll() {
      let release: () => void;
      const hold = new Promise<void>((resolve) => (release = resolve));
      holds.add(hold);
      return () => {
        holds.delete(hold);
        release();
      };
    },
  };
  navigations.set(router, navigation);
  if (typeof window !== 'undefined') {
    followDirection(router, navigation);
    if (!router.options.scrollBehavior) takeOverRestoration(router, app);
    delayScroll(router, holds);
  }
  return navigation;
}
