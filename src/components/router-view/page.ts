import {
  cloneVNode,
  Fragment,
  h,
  KeepAlive,
  Suspense,
  type FunctionalComponent,
  type KeepAliveProps,
  type Ref,
  type Slots,
  type VNode,
} from 'vue';
import { keptPage } from './kept-page.ts';
import type { Route, RouteRecord } from './router.ts';

/** All that a view renders for one route. */
export interface Page {
  /** What RouterView made of the route's component, if the route has one for this view. */
  component?: VNode;
  route: Route;
  record?: RouteRecord;
  viewName: string;
  /** Another key is another page. */
  key: string;
  slots: Slots;
  keepAlive?: KeepAliveProps;
  hasSuspense: boolean;
}

/** The ms that a page may take before the fallback shows, as for Vue's own async components. */
const FALLBACK_DELAY = 200;

const NoPage = { render: (): null => null };

/** The page with nothing in place of its component. */
export const emptied = (page: Page): Page => ({ ...page, component: h(NoPage), key: 'emptied' });

function renderPage({ component, route, key, slots, keepAlive, hasSuspense }: Page): VNode {
  const keyed = cloneVNode(component ?? h(NoPage), { key }, true);
  const nodes = slots.default?.({ Component: component && keyed, route }) ?? [keyed];
  const content = nodes.length === 1 ? nodes[0]! : h(Fragment, nodes);
  const kept = keepAlive ? keptPage(keyed, content, route) : content;
  const awaited = hasSuspense
    ? h(
        Suspense,
        { suspensible: true, timeout: slots.fallback && FALLBACK_DELAY },
        { default: () => kept, fallback: () => h(Fragment, slots.fallback?.() ?? []) },
      )
    : kept;
  return keepAlive ? h(KeepAlive, keepAlive, [awaited]) : awaited;
}

/** A component of its own, so that a page that leaves isn't rendered again with the view. */
export const PageContent: FunctionalComponent<{ page: Page }> = /* @__PURE__ */ Object.assign(
  ({ page }: { page: Page }) => renderPage(page),
  { displayName: 'PageContent', props: ['page' as const] },
);

const hasAsyncSetup = (component: unknown): boolean =>
  (component as { setup?: object } | undefined)?.setup?.constructor.name === 'AsyncFunction';

/**
 * Whether a view needs a Suspense of its own. It has none otherwise, since a Suspense also holds a
 * page back for its lazy components, in place of their `loadingComponent`.
 */
export function needsSuspense(
  component: VNode | undefined,
  slots: Slots,
  isInSuspense: boolean,
): boolean {
  const isExpected = isInSuspense || Boolean(slots.fallback);
  if (slots.default) return isExpected;
  // One that is made with the first page is part of what a Suspense further out waits for.
  return Boolean(component) && (isExpected || hasAsyncSetup(component?.type));
}

/** RouterView's ref to its page. */
const viewRefOf = ({ component }: Page): Ref<unknown> | undefined =>
  (component?.ref as { r: Ref<unknown> } | null | undefined)?.r;

/**
 * Tells RouterView that a page has gone, though it is still mounted. RouterView would otherwise take
 * it for the next route's page, and give it that route's `next(vm => …)`.
 */
export function disconnect(page: Page): void {
  const viewRef = viewRefOf(page);
  if (!viewRef) return;
  viewRef.value = null;
  page.component!.ref = null;
}

/** Where two pages of one record swap in a Suspense, the router forgets the new one with the old. */
export function reconnect(page: Page): void {
  const instance = viewRefOf(page)?.value;
  if (instance && page.record?.instances) page.record.instances[page.viewName] = instance;
}
