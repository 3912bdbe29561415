import { FADES } from '../../tokens/effects/fades.ts';
import { FADE_ATTRIBUTE } from '../dom-names.ts';

/** Whether `reducedMotion: 'fade'` is at work. */
export const isFading = (): boolean => document.documentElement.hasAttribute(FADE_ATTRIBUTE);

/** The timing of that fade, in and out. Each is CSS: a duration and a curve. */
export const fadeTimings = (): string[] =>
  Object.values(FADES).map(
    ({ duration, easing }) => `var(--motion-duration-${duration}) var(--motion-easing-${easing})`,
  );
