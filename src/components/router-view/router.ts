// What we use of vue-router. It is never imported, so that an app without it still builds.

import type { App, Component, Ref } from 'vue';

export interface RouteRecord {
  path: string;
  components?: Record<string, Component> | null;
  children?: unknown[];
  aliasOf?: RouteRecord;
}

export interface Route {
  fullPath: string;
  params: Record<string, string | string[]>;
  matched: RouteRecord[];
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
  beforeEach(guard: () => void): unknown;
  afterEach(hook: (to: Route, from: Route, failure?: unknown) => void): unknown;
}

export const routerOf = (app: App): Router | undefined =>
  (app.config.globalProperties as { $router?: Router }).$router;
