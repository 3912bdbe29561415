import { motion } from '../page/motion-mode.ts';
import { read, throttle, write } from '../scheduler.ts';
import { measuring, watchView, type ViewRule, type Visibility } from './watch-view.ts';

/**
 * As `watchView`, but every element is measured before any callback runs. Returns the stop
 * function.
 */
export function onVisibility(
  target: Element,
  notify: (visibility: Visibility) => void,
  rule?: ViewRule,
): () => void {
  let isStopped = false;
  const update = (): void =>
    read(() => {
      if (isStopped || motion.waitsForHold?.(update)) return;
      const visibility = watcher.measure();
      write(() => isStopped || notify(visibility));
    });
  const watcher = watchView(target, () => throttle(update), rule);
  return () => {
    isStopped = true;
    watcher.stop();
  };
}

/** Measures again all that is partly in view, after a change that nothing reports. */
export function remeasure(): void {
  for (const onChange of measuring) onChange();
}
