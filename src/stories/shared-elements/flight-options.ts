import type { AnimateSharedOptions } from 'quasar-app-extension-animate';
import { expression } from '../../ui/expression.ts';
import { controlsOf } from '../shared/controls.ts';

export type FlightOptions = Omit<AnimateSharedOptions, 'id'>;

export const flightControls = controlsOf('AnimateSharedOptions', ['preset', 'duration', 'easing']);

/** The attribute for a snippet, where `id` is an expression. */
export function sharedAttribute(id: string, { preset, ...timing }: FlightOptions): string {
  const options = expression({ ...(preset !== 'shared' && { preset }), ...timing });
  const rest = /^\{\s*(.+?)\s*\}$/s.exec(options)?.[1]?.trim();
  return `v-animate-shared="${rest ? `{ id: ${id}, ${rest} }` : id}"`;
}
