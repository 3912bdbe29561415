import { escapeName } from './css-rules.ts';

/** Selects the elements that are in one phase of a preset's transition, such as `enter-from`. */
export type PhaseSelector = (preset: string, phase: string) => string;

export const vueClass: PhaseSelector = (preset, phase) =>
  `.${escapeName(`motion-${preset}-${phase}`)}`;

export const quasarClass: PhaseSelector = (preset, phase) =>
  `.${escapeName(`q-transition--motion-${preset}-${phase}`)}`;

/** What moves in QTabPanels, QStepper and QCarousel. */
export const PANEL = '.q-panel';
