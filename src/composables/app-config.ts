import type { App, ComponentInternalInstance } from 'vue';
import type { MotionConfig } from '../core/trigger/options.ts';

/** Each app has its own config, so that a server's requests share nothing. */
export const appConfigs = new WeakMap<App, MotionConfig>();

export function configOf(instance?: ComponentInternalInstance | null): MotionConfig | undefined {
  return instance ? appConfigs.get(instance.appContext.app) : undefined;
}
