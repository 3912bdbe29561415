import { fadeAnimator } from '../effects/fade.ts';
import type { ReducedMotion } from '../types.ts';
import { quote, warn } from '../utils/warn.ts';
import { fadeClasses } from './fade-classes.ts';
import { refreshHiding } from './hiding-sheet.ts';
import { canFade, FADE_ATTRIBUTE, motion } from './motion-mode.ts';
import { onMotionChange } from './on-motion-change.ts';

let stopFollowing: (() => void) | undefined;

function updatePage(): void {
  const root = document.documentElement;
  const fades = canFade();
  if (fades === root.hasAttribute(FADE_ATTRIBUTE)) return;
  root.toggleAttribute(FADE_ATTRIBUTE, fades);
  refreshHiding();
  fadeClasses(fades);
}

/**
 * Sets what reduced motion looks like on this page. With `still`, the default, content comes and
 * goes at once. With `fade`, entrances and exits fade briefly, and nothing travels or scales.
 */
export function setReducedMotion(style: ReducedMotion): void {
  // On a server, a module's state would be shared between requests.
  if (typeof document === 'undefined') return;
  const fades = style === 'fade';
  if (process.env.NODE_ENV !== 'production' && !fades && style !== 'still') {
    warn(`Can't use ${quote(style)} as reducedMotion. Use 'still' or 'fade'.`);
  }
  motion.fadeAnimator = fades ? fadeAnimator : undefined;
  stopFollowing?.();
  stopFollowing = fades ? onMotionChange(updatePage) : undefined;
  updatePage();
}
