import type { App } from 'vue';
import { listen } from '../../core/utils/listen.ts';
import { finishEntrances } from './play-page.ts';
import type { Router } from './router.ts';
import type { Navigation } from './types.ts';

/** Names the history's current entry. The router gives a link to `#part` no position of its own. */
const currentEntry = (): string => `${history.state?.position} ${location.href}`;

/** Has the app's `scrollBehavior` wait for the arriving page. */
export function delayScroll(router: Router, { changes }: Navigation): void {
  const { scrollBehavior } = router.options;
  if (!scrollBehavior) return;
  // For an entry that is passed before its page shows, the router saves another page's position.
  const passedOver = new Map<string, unknown>();

  router.options.scrollBehavior = async (to, from, saved) => {
    const entry = `${history.state?.position} ${to.fullPath}`;
    if (saved && passedOver.has(entry)) saved = passedOver.get(entry);
    passedOver.set(entry, saved);
    while (changes.size > 0) await Promise.all([...changes].map(({ ended }) => ended));
    if (to !== router.currentRoute.value) return false;
    passedOver.delete(entry);
    const position = await scrollBehavior(to, from, saved);
    // One that takes its time would otherwise aim at an element that is still on its way.
    if ((position as { el?: unknown } | undefined)?.el) finishEntrances();
    return position;
  };
}

/** Whether the app has turned the browser's restoration off. An earlier visit's setting may be ours. */
function isRestoredByApp(): boolean {
  if (history.scrollRestoration !== 'manual') return false;
  const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return load?.type !== 'back_forward';
}

/** Leaves a reload, and a return from another site, to the browser. */
function handBackWhileAway(app: App): void {
  let mode: ScrollRestoration | undefined;
  app.onUnmount(
    listen(window, 'pagehide', () => {
      mode = history.scrollRestoration;
      history.scrollRestoration = 'auto';
    }),
  );
  app.onUnmount(listen(window, 'pageshow', () => mode && (history.scrollRestoration = mode)));
}

/**
 * With no `scrollBehavior`, the browser restores the scroll, at once and so on the page that is
 * leaving. This has the router do the same instead, once the next page is there.
 */
export function takeOverRestoration(router: Router, app: App, navigation: Navigation): void {
  if (isRestoredByApp()) return;
  // The router's own saved positions miss a link to `#part`, which has scrolled before it is told.
  const positions = new Map<string, ScrollToOptions>();
  let shownEntry = currentEntry();
  const save = (): void => void positions.set(shownEntry, { left: scrollX, top: scrollY });
  const saveIfCurrent = (): void => void (currentEntry() === shownEntry && save());

  for (const type of ['scroll', 'click']) app.onUnmount(listen(window, type, saveIfCurrent));
  router.options.history.listen(() => {
    const { isNewEntry, isShownByBrowser } = navigation.pendingPop!;
    if (!isNewEntry && !isShownByBrowser) save();
  });
  router.beforeEach(() => {
    // A router that keeps its history in memory leaves no mark in the browser's.
    if (navigation.pendingPop || history.state?.position === undefined) return;
    history.scrollRestoration = 'manual';
    saveIfCurrent();
  });
  handBackWhileAway(app);

  router.options.scrollBehavior = (to, from, saved) => {
    if (to === from || history.state?.position === undefined) return false;
    const { pop } = navigation;
    shownEntry = currentEntry();
    const known = (pop && positions.get(shownEntry)) || (saved as ScrollToOptions | null);
    const position = pop?.isNewEntry ? null : known;
    if (position) positions.set(shownEntry, position);
    else save();
    return position && { ...position, behavior: 'instant' };
  };
}
