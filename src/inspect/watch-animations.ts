export interface Watcher {
  /** Looks now, and not only in the next frame. */
  look(): void;
  /** Takes these as seen. */
  skip(animations: Iterable<Animation>): void;
  stop(): void;
}

/** An animation, and the file of the app's script that started it, where that can be told. */
export type Started = [animation: Animation, file?: string];

const EVENTS = ['transitionrun', 'animationstart'];

/** A dev server gives the app's scripts their own paths. A bundle's name tells nothing. */
function callerIn(document: Document, stack = ''): string | undefined {
  const client = document.querySelector<HTMLScriptElement>('script[src$="@vite/client"]');
  const base = client ? decodeURI(new URL('..', client.src).pathname) : '/';
  const [, ...callers] = stack.match(/https?:\/\/[^\s?)]+?(?=\?|:\d+:\d+)/g) ?? [];
  return callers
    .map((url) => decodeURI(new URL(url).pathname))
    .map((path) => (path.startsWith(base) ? path.slice(base.length - 1) : path))
    .filter((path) => !/\/(node_modules|assets|@vite|@id)\/|^\/js\//.test(path))
    .map((path) => path.replace(/^\/(@fs(?=\/)|_nuxt\/(@fs(?=\/))?)?/, ''))[0];
}

/**
 * Reports each animation of a document once, by the first frame that it has. Events alone would not
 * do: one in its delay has none yet, nor has one from script, and none leaves a shadow root.
 */
export function watchAnimations(document: Document, report: (all: Started[]) => void): Watcher {
  const window = document.defaultView!;
  const seen = new WeakSet<Animation>();
  const shadowRoots = new Set<WeakRef<ShadowRoot>>();
  const listening = new AbortController();
  const changes = new window.MutationObserver(lookSoon);
  let frame = 0;

  function take(all: Started[]): void {
    const fresh = all.filter(([animation]) => !seen.has(animation) && seen.add(animation));
    if (fresh.length > 0) report(fresh);
  }

  function look(): void {
    window.cancelAnimationFrame(frame);
    frame = 0;
    for (const root of shadowRoots) if (!root.deref()) shadowRoots.delete(root);
    const roots = [document, ...[...shadowRoots].flatMap((root) => root.deref() ?? [])];
    take(roots.flatMap((root) => root.getAnimations()).map((animation) => [animation]));
  }

  function lookSoon(): void {
    frame ||= window.requestAnimationFrame(look);
  }

  function watch(root: Document | ShadowRoot): void {
    if (root !== document) shadowRoots.add(new WeakRef(root as ShadowRoot));
    changes.observe(root, { subtree: true, childList: true, attributes: true });
    // Such as a hover's, which changes nothing in the document.
    for (const type of EVENTS) {
      root.addEventListener(type, lookSoon, { capture: true, signal: listening.signal });
    }
    for (const { shadowRoot } of root.querySelectorAll('*')) if (shadowRoot) watch(shadowRoot);
  }

  const { prototype } = window.Element;
  const { animate, attachShadow } = prototype;
  const wrappers = {
    animate(this: Element, ...args: Parameters<Element['animate']>): Animation {
      const animation = animate.apply(this, args);
      if (listening.signal.aborted) return animation;
      const file = callerIn(document, new Error().stack);
      // Its caller may have yet to give it an `id`.
      queueMicrotask(() => take([[animation, file]]));
      return animation;
    },
    attachShadow(this: Element, init: ShadowRootInit): ShadowRoot {
      const root = attachShadow.call(this, init);
      if (!listening.signal.aborted) watch(root);
      return root;
    },
  };
  Object.assign(prototype, wrappers);
  watch(document);
  lookSoon();

  return {
    look,
    skip(animations) {
      for (const animation of animations) seen.add(animation);
    },
    stop() {
      listening.abort();
      changes.disconnect();
      window.cancelAnimationFrame(frame);
      // Other code may have wrapped them since.
      if (prototype.animate === wrappers.animate) prototype.animate = animate;
      if (prototype.attachShadow === wrappers.attachShadow) prototype.attachShadow = attachShadow;
    },
  };
}
