import { listen } from '../utils/listen.ts';
import { motion, REDUCED_MOTION } from './motion-mode.ts';

/** Calls back when the system's setting changes, and on `setMotion`. Returns the stop function. */
export function onMotionChange(listener: () => void): () => void {
  const listeners = (motion.listeners ??= new Set()).add(listener);
  const system = globalThis.matchMedia?.(REDUCED_MOTION);
  const stopListening = system && listen(system, 'change', listener);
  return () => {
    listeners.delete(listener);
    stopListening?.();
  };
}
