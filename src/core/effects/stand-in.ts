import { STATE_ATTRIBUTE } from '../page/phase.ts';
import type { Overrides } from './overrides.ts';

/** A new element that an effect's rules match as they would `el`, without `el`'s own classes. */
export function createStandIn(el: Element, tag: string, overrides: Overrides): HTMLElement {
  const standIn = el.ownerDocument.createElement(tag);
  standIn.classList.add(...overrides.classes);
  standIn.setAttribute(STATE_ATTRIBUTE, 'running');
  // Vue's scoped styles match by these.
  for (const name of el.getAttributeNames()) {
    if (name.startsWith('data-v-')) standIn.setAttribute(name, '');
  }
  for (const [property, value] of Object.entries(overrides.styles)) {
    standIn.style.setProperty(property, value);
  }
  return standIn;
}
