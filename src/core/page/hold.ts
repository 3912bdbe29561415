import { defer, type Task } from '../scheduler.ts';
import { warn } from '../utils/warn.ts';
import { canMove, motion } from './motion-mode.ts';

/** The longest that one hold lasts, in ms. */
const LONGEST_HOLD = 10_000;

const held = /* @__PURE__ */ new Set<Task>();
let holds = 0;

/** Without motion there is nothing to save for later, so callbacks go ahead. */
export function isHeld(): boolean {
  return holds > 0 && canMove();
}

function waitsForHold(task: Task): boolean {
  return isHeld() && !!held.add(task);
}

/**
 * Keeps all that is waiting from starting, for instance behind a splash screen. Holds nest, and each
 * lets go by itself after ten seconds. Focus, print and reduced motion still show content.
 * @param until lets go when it resolves or rejects
 * @returns the function that lets go
 */
export function holdAnimations(until?: PromiseLike<unknown>): () => void {
  // On a server, a module's state would be shared between requests.
  if (typeof document === 'undefined') return () => {};
  let isHolding = true;
  const release = (): void => {
    if (!isHolding) return;
    isHolding = false;
    clearTimeout(timer);
    if (--holds) return;
    held.forEach((task) => defer(task));
    held.clear();
  };
  const timer = setTimeout(() => {
    if (process.env.NODE_ENV !== 'production') {
      warn('holdAnimations() let go after 10 s. Call what it returns, or settle its promise.');
    }
    release();
  }, LONGEST_HOLD);

  holds++;
  motion.waitsForHold = waitsForHold;
  if (typeof until?.then === 'function') until.then(release, release);
  else if (process.env.NODE_ENV !== 'production' && until != null) {
    warn(`holdAnimations() can't wait for a ${typeof until}. Give it a promise, or nothing.`);
  }
  return release;
}
