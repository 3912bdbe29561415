import { onMounted, onUpdated } from 'vue';
import { DEFAULT_TIME } from '../dom-names.ts';
import type { Adapter, RuntimeSettings, TimeProp } from '../part.ts';
import { chosenProp, rootOf, type Instance } from './component.ts';
import { adaptDrawer } from './drawer.ts';
import { holdEvents } from './events.ts';
import { adaptNotifications } from './notifications.ts';
import { adaptPopup, adaptPopupOwner } from './popup.ts';
import { adaptSlide } from './slide.ts';

/** The prop itself stays as it is, so the page hydrates as the server rendered it. */
function markDefaultTime(instance: Instance, { prop, stock }: TimeProp): void {
  const mark = (): void =>
    void rootOf(instance).toggleAttribute?.(
      DEFAULT_TIME,
      chosenProp(instance, prop, stock) == null,
    );
  onMounted(mark);
  onUpdated(mark);
}

type Adapters = {
  [Kind in Adapter['kind']]: (
    instance: Instance,
    adapter: Extract<Adapter, { kind: Kind }>,
    settings: RuntimeSettings,
  ) => void;
};

const adapters: Adapters = {
  popup: adaptPopup,
  'popup-owner': adaptPopupOwner,
  notifications: adaptNotifications,
  slide: adaptSlide,
  drawer: adaptDrawer,
  'inline-time': markDefaultTime,
  events: (instance, { events, after }) =>
    holdEvents(instance, events, () => [...(rootOf(instance).querySelectorAll?.(after) ?? [])]),
};

/** Applies what the table lists for a component, from within its `setup`. */
export function adapt(instance: Instance, name: string, settings: RuntimeSettings): void {
  for (const adapter of settings.adapters[name] ?? []) {
    adapters[adapter.kind](instance, adapter as never, settings);
  }
}
