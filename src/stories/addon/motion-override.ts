import { setMotion, setReducedMotion, type MotionMode } from 'quasar-app-extension-animate';
import { FADE_ATTRIBUTE } from '../../core/page/motion-mode.ts';

let projectMode: MotionMode = 'user';
let appliedMode: MotionMode = 'user';

/** Sets the page's motion mode. With none, it goes back to what the project itself last set. */
export function overrideMotion(mode?: MotionMode): void {
  const current = (document.documentElement.dataset.animateMotion ?? 'user') as MotionMode;
  if (current !== appliedMode) projectMode = current;
  appliedMode = mode ?? projectMode;
  if (appliedMode !== current) setMotion(appliedMode);
}

let isFadeOurs = false;

/** Makes reduced motion fade, or leaves that to the project again. Set the mode first. */
export function overrideFade(fades: boolean): void {
  // A project that fades by its own choice has the attribute by now, and keeps its choice.
  const isNeeded = fades ? !document.documentElement.hasAttribute(FADE_ATTRIBUTE) : isFadeOurs;
  if (!isNeeded) return;
  isFadeOurs = fades;
  setReducedMotion(fades ? 'fade' : 'still');
}
