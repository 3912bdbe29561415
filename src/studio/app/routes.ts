import type { App } from 'vue';
import type { Router } from 'vue-router';
import type { FramedPage } from './connection.ts';

const STUDIO_FOLDER = '/__animate';

function routerOf({ document }: FramedPage): Router | undefined {
  const roots = [...document.querySelectorAll<Element & { __vue_app__?: App }>('body, body > *')];
  return roots.map((root) => root.__vue_app__?.config.globalProperties.$router).find(Boolean);
}

/** An address as a path on this origin, or nothing if the frame must not go there. */
export function toAppPath(address: string, from = location.href): string | undefined {
  const url = URL.canParse(address, from) ? new URL(address, from) : undefined;
  if (url?.origin !== location.origin || !url.protocol.startsWith('http')) return undefined;
  if (url.pathname.includes(STUDIO_FOLDER) || url.pathname.startsWith('//')) return undefined;
  return url.pathname + url.search + url.hash;
}

/** The paths of the page's links, and of its router's routes that need no parameter. */
export function pathsFrom(page: FramedPage): string[] {
  const router = routerOf(page);
  const routes = (router?.getRoutes() ?? [])
    .filter(({ path }) => !path.includes(':'))
    .map(({ path }) => router!.resolve(path).href);
  const links = [...page.document.querySelectorAll('a[href]:not([download])')]
    .map((link) => link.getAttribute('href')!)
    // An anchor leads nowhere new, though a hash route does.
    .map((href) => href.replace(/#(?!\/).*/, ''))
    .filter(Boolean);
  return [...routes, ...links].flatMap((href) => toAppPath(href, page.document.baseURI) ?? []);
}

/**
 * Goes to a path, or to a route as the router spells it, with no reload to lose the app's state.
 * Tells whether the router knew it.
 */
export function pushRoute(page: FramedPage, path: string): boolean {
  const router = routerOf(page);
  const home = router && toAppPath(router.resolve('/').href, page.document.baseURI);
  if (!home) return false;
  const route = path.startsWith(home) ? path.slice(home.length - 1) : path;
  if (router.resolve(route).matched.length === 0) return false;
  void router.push(route);
  return true;
}
