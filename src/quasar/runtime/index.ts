// The script of the option `quasar`. It imports nothing of Quasar's, and meets each component as
// the app first uses it, so it pulls none into a bundle.

import { getCurrentInstance, type App, type ComponentOptions } from 'vue';
import type { RuntimeSettings } from '../part.ts';
import { adapt } from './adapt.ts';
import { ownerOf } from './component.ts';
import { findNotifications } from './notifications.ts';
import { outlastTimers } from './outlast-timers.ts';

/** Vue looks up every component here as it makes an instance, with or without the Options API. */
type PropsCache = WeakMap<object, unknown>;

const cacheOf = (context: object): PropsCache => (context as { propsCache: PropsCache }).propsCache;

/** By the cache, which Quasar shares with the apps that its plugins mount. */
const settingsByApp = new WeakMap<PropsCache, RuntimeSettings>();
const wrapped = new WeakSet<object>();

function wrapSetup(component: ComponentOptions): void {
  const { name = '', setup } = component;
  if (!setup || wrapped.has(component)) return;
  wrapped.add(component);
  component.setup = (props, context) => {
    const instance = getCurrentInstance()!;
    const settings = settingsByApp.get(cacheOf(instance.appContext));
    const owner = ownerOf(instance)?.type.name ?? '';
    if (settings && !settings.except.includes(owner)) adapt(instance, name, settings);
    return setup(props, { ...context, emit: instance.emit });
  };
}

/** Puts the Quasar components of an app on the tokens. Call it before the app is mounted. */
export function adaptQuasar(app: App, settings: RuntimeSettings): void {
  const cache = cacheOf(app._context) as PropsCache | undefined;
  if (typeof document === 'undefined' || !cache || settingsByApp.has(cache)) return;
  settingsByApp.set(cache, settings);
  const get = cache.get.bind(cache);
  cache.get = (component: ComponentOptions) => {
    if (Object.hasOwn(settings.adapters, component.name ?? '')) wrapSetup(component);
    return get(component);
  };

  const mounted = findNotifications();
  if (mounted) adapt(mounted, 'QNotifications', settings);
  outlastTimers();
}

/** The same for every app that goes on to use this Quasar, where the host gives no hold on the app. */
export function adaptQuasarOnInstall(
  plugin: { install(app: App, ...options: unknown[]): void },
  settings: RuntimeSettings,
): void {
  const { install } = plugin;
  plugin.install = (app, ...options) => {
    adaptQuasar(app, settings);
    install(app, ...options);
  };
}
