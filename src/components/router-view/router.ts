// What we use of vue-router. It is never imported, so that an app without it still builds.

import { toRaw, type App, type Component, type InjectionKey, type Ref } from 'vue';

export interface RouteRecord {
  /** The experimental router has a matcher here, and a `parent` in place of `children`. */
  path?: string | { params?: object };
  parent?: RouteRecord | null;
  children?: unknown[];
  aliasOf?: RouteRecord;
  meta?: { animate?: unknown };
  components?: Record<string, Component> | null;
  props?: Record<string, boolean | object | ((route: Route) => object)>;
  /** The mounted page of each view, on which the router calls `beforeRouteLeave` and the like. */
  instances?: Record<string, unknown>;
  /** What `onBeforeRouteUpdate()` has registered. */
  updateGuards: Set<unknown>;
}

export interface Route {
  path: string;
  fullPath: string;
  params: Record<string, unknown>;
  matched: RouteRecord[];
  meta: { animate?: unknown };
  redirectedFrom?: Route;
}

export interface Router {
  currentRoute: Ref<Route>;
  options: {
    history: {
      listen(listener: (to: string, from: string, how: { delta: number }) => void): unknown;
    };
    scrollBehavior?: (to: Route, from: Route, saved: unknown) => unknown;
  };
  getRoutes(): RouteRecord[];
  beforeEach(guard: (to: Route, from: Route) => unknown): unknown;
  afterEach(hook: (to: Route, from: Route, failure?: unknown) => void): unknown;
}

export const routerOf = (app: App): Router | undefined =>
  (app.config.globalProperties as { $router?: Router }).$router;

interface RouteKeys {
  /** What a nested view injects. */
  forViews: InjectionKey<Ref<Route>>;
  /** What `useRoute()` injects. */
  forPages: InjectionKey<object>;
}

/** The router's injection keys, which are known by the values that it gave them. */
export function routeKeysOf(app: App): RouteKeys {
  const { provides } = app._context;
  const { currentRoute } = routerOf(app)!;
  const keys = Object.getOwnPropertySymbols(provides);
  return {
    forViews: keys.find((key) => provides[key] === currentRoute)!,
    forPages: keys.find((key) => provides[key]?.matched === currentRoute.value.matched)!,
  };
}

/** The records that both routes match. The router updates their pages, and doesn't enter them. */
export function sharedRecords(to: Route, from: Route): RouteRecord[] {
  const original = (record: RouteRecord): RouteRecord => record.aliasOf ?? record;
  return from.matched.filter((record) => to.matched.map(original).includes(original(record)));
}

/** A class component keeps its options in `__vccOpts`. */
const optionsOf = (component: object): object =>
  (component as { __vccOpts?: object }).__vccOpts ?? component;

/** Whether a vnode of this type is what the record has for a view. */
export function isPageOf({ components }: RouteRecord, viewName: string, type: object): boolean {
  const page = components?.[viewName];
  return Boolean(page && toRaw(optionsOf(page)) === toRaw(type));
}

export function hasGuard(
  { components }: RouteRecord,
  guard: 'beforeRouteEnter' | 'beforeRouteUpdate',
): boolean {
  return Object.values(components ?? {}).some((page) => page && guard in optionsOf(page));
}
