import { setMotion, type MotionMode } from 'quasar-app-extension-animate';

let projectMode: MotionMode = 'user';
let appliedMode: MotionMode = 'user';

/** Sets the page's motion mode. With none, it goes back to what the project itself last set. */
export function overrideMotion(mode?: MotionMode): void {
  const current = (document.documentElement.dataset.animateMotion ?? 'user') as MotionMode;
  if (current !== appliedMode) projectMode = current;
  appliedMode = mode ?? projectMode;
  if (appliedMode !== current) setMotion(appliedMode);
}
