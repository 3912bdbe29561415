import type { MotionMode } from '../types.ts';
import { quote, warn } from '../utils/warn.ts';
import { replaceHidingRule } from './hiding-sheet.ts';
import { motion } from './motion-mode.ts';

const MODE_ATTRIBUTE = 'data-animate-motion';

/** The stylesheet says this of the page, and can't see the page's attribute from a shadow root. */
const AT_REST = `.animated[data-animate-state]{animation-timeline:auto!important;animation-delay:0s!important;animation-duration:0s!important;animation-iteration-count:1!important}`;

/**
 * Sets how much moves on this page: `user` follows the system, `reduce` plays every effect without
 * motion, and `off` also shows everything at once, for tests and screenshots.
 */
export function setMotion(mode: MotionMode): void {
  // On a server, a module's state would be shared between requests.
  if (typeof document === 'undefined') return;
  const isStill = mode === 'reduce' || mode === 'off';
  if (process.env.NODE_ENV !== 'production' && !isStill && mode !== 'user') {
    warn(`Unknown motion mode ${quote(mode)}. Use 'user', 'reduce' or 'off'.`);
  }
  motion.mode = isStill ? mode : 'user';
  if (isStill) document.documentElement.setAttribute(MODE_ATTRIBUTE, mode);
  else document.documentElement.removeAttribute(MODE_ATTRIBUTE);
  replaceHidingRule(isStill ? AT_REST : undefined);
  if (isStill) motion.onStill?.(mode);
}
