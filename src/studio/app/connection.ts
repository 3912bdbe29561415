import { shallowRef } from 'vue';
import type { AnimatedElement } from '../../core/inspect.ts';
import { inspect, type Inspector, type Motion } from '../../inspect/index.ts';
import { own } from '../../tokens/model/json.ts';
import { useDraft } from '../draft/use-draft.ts';
import { project } from '../project/project.ts';
import type { Seam } from '../seam.ts';
import { readAppStyles } from './stylesheets.ts';
import { findTransitions, noteTransition, popupPlayOf, seenTransitions } from './transitions.ts';

/** The document in the frame. One that hasn't loaded the package's script has no seam. */
export interface FramedPage {
  window: Window & typeof globalThis;
  document: Document;
  seam?: Seam;
  inspector: Inspector;
}

/** No event tells of a new route, element, option or stylesheet, so they are read this often, in ms. */
const POLL_TIME = 250;
const NO_OPTIONS = {};
/** What Vue's, Nuxt's and Vite's tools draw over a page in development. */
const DEV_TOOLS =
  '#__vue-devtools-container__, #vue-inspector-container, #nuxt-devtools-container, vite-error-overlay';

export const page = shallowRef<FramedPage>();
/** Whether the frame holds what can't be read: another origin, or the browser's error page. */
export const isOutOfReach = shallowRef(false);
export const pageUrl = shallowRef('');
export const animated = shallowRef<AnimatedElement[]>([]);
export const appStyles = shallowRef(readAppStyles([]));
/** Each kind of motion that the page has played. */
export const played = shallowRef<Motion[]>([]);
/** Counts the readings that found elements added or removed. */
export const pageChanges = shallowRef(0);
/** Counts the readings, for what must look at the page again. */
export const readings = shallowRef(0);

let hasPlayed = false;
let hasChanged = false;

export const isSameList = <Item>(a: Item[], b: Item[], key: (item: Item) => unknown): boolean =>
  a.length === b.length && a.every((item, index) => key(item) === key(b[index]!));

/** A time that the app gives one of Quasar's popups holds both ways. */
function givenTimesOf(el: Element): AnimatedElement['own'] {
  const { duration } = popupPlayOf(el)?.own ?? {};
  return duration === undefined ? {} : { duration, exitDuration: duration };
}

/** The elements that entered by a preset's transition, in the runtime's terms. */
function listTransitioned(): AnimatedElement[] {
  for (const el of seenTransitions.keys()) {
    if (!page.value?.document.contains(el)) seenTransitions.delete(el);
  }
  const { presets } = useDraft().model.value;
  return [...seenTransitions].map(([el, { preset }]) => ({
    el,
    preset,
    isPresetInCode: !!own(project.value.inCode?.presets ?? {}, preset),
    own: { preset, ...givenTimesOf(el) },
    options: (own(presets, preset)?.options ?? NO_OPTIONS) as AnimatedElement['options'],
  }));
}

export function readElements(): void {
  const { seam, inspector } = page.value ?? {};
  if (hasPlayed) played.value = inspector?.list() ?? [];
  hasPlayed = false;
  const seen = played.value.flatMap((motion) => inspector?.elementsOf(motion) ?? []);
  const next = [...(seam?.listAnimated(seen) ?? []), ...listTransitioned()];
  const isSame = (['el', 'options'] as const).every((key) =>
    isSameList(next, animated.value, (each) => each[key]),
  );
  if (!isSame) animated.value = next;
}

function readPage(): void {
  const { document } = page.value ?? {};
  if (document) pageUrl.value = document.URL;
  const sheets = [...(document?.styleSheets ?? [])];
  if (!isSameList(sheets, appStyles.value.sheets, (sheet) => sheet)) {
    appStyles.value = readAppStyles(sheets);
    page.value?.inspector.dropOutdated();
  }
  if (hasChanged && document) {
    findTransitions(document);
    pageChanges.value++;
  }
  hasChanged = false;
  readElements();
  readings.value++;
}

function isOfDevTools(el: Element): boolean {
  const { host } = el.getRootNode() as ShadowRoot;
  return !!el.closest(DEV_TOOLS) || (!!host && isOfDevTools(host));
}

function watchPage(document: Document): Inspector {
  document.addEventListener('transitionrun', noteTransition, true);
  new MutationObserver(() => (hasChanged = true)).observe(document, {
    childList: true,
    subtree: true,
  });
  const inspector = inspect(document, { ignores: isOfDevTools });
  inspector.onChange(() => (hasPlayed = true));
  return inspector;
}

/** Follows whatever the frame loads, for as long as the Studio is open. */
export function connect(frame: HTMLIFrameElement): void {
  function takePage(seam?: Seam): void {
    const document = frame.contentDocument;
    const window = frame.contentWindow as FramedPage['window'];
    isOutOfReach.value = !document;
    if (document !== page.value?.document) {
      page.value?.inspector.stop();
      hasPlayed = hasChanged = true;
      page.value = document
        ? { window, document, seam, inspector: watchPage(document) }
        : undefined;
    } else if (seam) {
      page.value = { ...page.value, seam };
    }
    readPage();
  }

  frame.addEventListener('animate:seam', ({ detail }) => takePage(detail));
  frame.addEventListener('load', () => takePage());
  setInterval(() => {
    // A document that has left the frame has no window, and the next may not be ready.
    if (!document.hidden && page.value?.document.defaultView) readPage();
  }, POLL_TIME);
}

/** Listens ahead of the app's own listeners. Returns the function that stops. */
export function listenOn<Type extends keyof WindowEventMap>(
  { window }: FramedPage,
  types: readonly Type[],
  listener: (event: WindowEventMap[Type]) => void,
): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  for (const type of types) window.addEventListener(type, listener, options);
  return () => listening.abort();
}
