import { onMounted, onUpdated } from 'vue';
import { DEFAULT_TIME } from '../marks.ts';
import type { Adapter, RuntimeSettings } from '../part.ts';
import { givenProp, rootOf, type Instance } from './component.ts';
import { adaptDrawer } from './drawer.ts';
import { holdEvents } from './events.ts';
import { adaptNotifications } from './notifications.ts';
import { adaptPopup, adaptPopupOwner } from './popup.ts';
import { adaptSlide } from './slide.ts';

/** The prop itself stays as it is, so the page hydrates as the server rendered it. */
function markDefaultTime(instance: Instance, prop: string): void {
  const mark = (): void =>
    void rootOf(instance).toggleAttribute?.(DEFAULT_TIME, givenProp(instance, prop) == null);
  onMounted(mark);
  onUpdated(mark);
}

/** Applies one adapter, from within the component's `setup`. */
export function adapt(instance: Instance, adapter: Adapter, settings: RuntimeSettings): void {
  switch (adapter.kind) {
    case 'popup':
      return adaptPopup(instance, adapter.preset, adapter.edgePreset);
    case 'popup-owner':
      return adaptPopupOwner(instance);
    case 'notifications':
      return onMounted(() => adaptNotifications(instance, adapter.preset));
    case 'slide':
      return adaptSlide(instance, adapter, settings.slide);
    case 'drawer':
      return adaptDrawer(instance);
    case 'inline-time':
      return markDefaultTime(instance, adapter.prop);
    case 'events':
      return holdEvents(instance, adapter.events, () => [
        ...(rootOf(instance).querySelectorAll?.(adapter.after) ?? []),
      ]);
  }
}
