import type { MotionMode } from '../types.ts';
import { quote, warn } from '../utils/warn.ts';
import { refreshHiding } from './hiding-sheet.ts';
import { motion } from './motion-mode.ts';

const MODE_ATTRIBUTE = 'data-animate-motion';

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
  refreshHiding();
  if (isStill) motion.onStill?.(mode);
  motion.listeners?.forEach((listener) => listener());
}
