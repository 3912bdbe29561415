import type { App } from 'vue';
import { noteNavigation } from '../../core/shared/hints.ts';

interface Route {
  path: string;
  params: Record<string, string | string[]>;
}

/** What we use of vue-router, which an app may not have. */
interface Router {
  currentRoute: { value: Route };
  afterEach(hook: (to: Route, from: Route, failure?: unknown) => void): unknown;
}

const routerOf = (app?: App): Router | undefined =>
  (app?.config.globalProperties as { $router?: Router } | undefined)?.$router;

export const currentPath = (app?: App): string | undefined =>
  routerOf(app)?.currentRoute.value.path;

const counts = /* @__PURE__ */ new WeakMap<Router, number>();

/** How often an app has changed its path since this was first asked. */
export function countNavigations(app?: App): number {
  const router = routerOf(app);
  if (!router) return 0;
  if (!counts.has(router)) {
    counts.set(router, 0);
    router.afterEach((to, from, failure) => {
      if (failure || to.path === from.path) return;
      counts.set(router, counts.get(router)! + 1);
      noteNavigation(to.path, Object.values(to.params).flat());
    });
  }
  return counts.get(router)!;
}
