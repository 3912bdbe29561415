import { SCHEME_ATTRIBUTE, SCHEME_NAME } from '../../tokens/schemes/dom-names.ts';
import type { Instance } from './component.ts';

/** Where a component is written, also if it renders nothing there. */
export function placeOf({ proxy }: Instance): Element | null | undefined {
  const root = proxy?.$el as Node | null | undefined;
  return root instanceof Element ? root : root?.parentElement;
}

/** Only CSS can tell which scheme holds, since an unknown name changes nothing. */
const nameAt = (element: Element): string =>
  getComputedStyle(element).getPropertyValue(SCHEME_NAME).trim();

/** The scheme that holds at an element, unless it is the page's, which a popup has anyway. */
export function schemeAt(element?: Element | null): string {
  const scheme = element ? nameAt(element) : '';
  return scheme && scheme !== nameAt(document.body) ? scheme : '';
}

export function setScheme(element: Element, scheme: string): void {
  if (!scheme) element.removeAttribute(SCHEME_ATTRIBUTE);
  else if (element.getAttribute(SCHEME_ATTRIBUTE) !== scheme)
    element.setAttribute(SCHEME_ATTRIBUTE, scheme);
}

/** Gives what a component has teleported the scheme of its place, until the result is called. */
export function lendScheme(instance: Instance, teleported: Element): () => void {
  const update = (): void => setScheme(teleported, schemeAt(placeOf(instance)));
  const observer = new MutationObserver(update);
  update();
  observer.observe(document, { subtree: true, attributeFilter: [SCHEME_ATTRIBUTE] });
  return () => observer.disconnect();
}
