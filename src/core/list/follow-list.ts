import { variablesOf } from '../effects/timing.ts';
import type { ResolvedOptions } from '../trigger/options.ts';
import { prepareChange } from './change.ts';
import { bodyOf, leaving } from './find-rows.ts';

/** To be called just before each update that may change a list. */
export type ExpectChange = (options: ResolvedOptions, onPatched: () => void) => void;

/** Plays the changes that Vue makes to a list. The observer is there to be disconnected. */
export function followList(list: HTMLElement): [ExpectChange, MutationObserver] {
  let isChanging = false;
  let quietUntil = 0;
  const otherCode = new MutationObserver((records) => {
    if (leaving.has(records[0]!.removedNodes[0] as Element) || isChanging) return;
    // A drag library moves a row, puts it back on the drop, and within this many ms tells Vue.
    quietUntil = performance.now() + 100;
  });
  otherCode.observe(bodyOf(list), { childList: true });

  const expectChange: ExpectChange = (options, onPatched) => {
    if (isChanging) return;
    isChanging = true;
    const focused = list.querySelector<HTMLElement>(':focus');
    const isStill =
      options.disabled ||
      document.hidden ||
      performance.now() < quietUntil ||
      variablesOf(list)('--motion-moves');
    const play = !isStill && list.offsetWidth && prepareChange(list, options);
    // By then Vue has patched every component, and nothing has been painted.
    queueMicrotask(() => {
      isChanging = false;
      onPatched();
      // An element that is moved in the document loses the focus.
      if (document.activeElement === document.body) focused?.focus({ preventScroll: true });
      if (play) play();
      otherCode.takeRecords();
    });
  };
  return [expectChange, otherCode];
}
