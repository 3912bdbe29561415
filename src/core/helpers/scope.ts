import { showCopies } from '../page/copies.ts';
import { canWait } from '../page/motion-mode.ts';
import { EFFECT_ATTRIBUTE, getState, setAttribute, setPhase, stopWaiting } from '../page/phase.ts';
import { release } from '../playback/play.ts';
import { releaseWhenGone } from '../playback/release-when-gone.ts';
import { protect, unprotect, type RevealReason } from '../page/safeguards.ts';
import { batch } from '../scheduler.ts';
import { selfAndAll } from '../utils/select.ts';
import { resolveOptions, type MotionConfig } from '../trigger/options.ts';
import { triggers } from '../trigger/registry.ts';
import { Trigger } from '../trigger/trigger.ts';
import { onVisibility } from '../view/on-visibility.ts';
import { alreadySeen } from './handler.ts';
import { cancelTimelines } from './play-timeline.ts';
import { stopApproaching } from './when-past.ts';

const DATA_ANIMATE = '[data-animate]';

/** The elements that unmount with a scope. A transition may keep them on the page for a while. */
export interface Leaving {
  roots: Element[];
  /** Whether that transition is on the roots themselves. */
  hasOwnExit: boolean;
}

export interface Scope {
  /**
   * Looks for `[data-animate]` elements. Pass `true` where a server's HTML may already be on
   * screen.
   */
  scan(isPainted?: boolean): void;
  dispose(leaving?: Leaving): void;
}

const scopes = new Set<Scope>();
const claimed = new WeakSet<Element>();
let arrivals: MutationObserver | undefined;

const holdsDataAnimate = (node: Node): boolean => selfAndAll(node, DATA_ANIMATE).length > 0;

/** One observer serves all scopes. It sees the whole page, since content may be teleported. */
function onMutations(records: MutationRecord[]): void {
  const matters = records.some((record) =>
    [...record.addedNodes, ...record.removedNodes].some(holdsDataAnimate),
  );
  if (matters) for (const scope of scopes) scope.scan();
}

/** Hides an element until a helper plays on it. Returns the function that lets it go. */
function hideUntilPlayed(el: Element, isPainted: boolean): () => void {
  const guard = {
    el,
    reveal(reason: RevealReason): void {
      if ((reason !== 'focus' && reason !== 'off') || getState(el) !== 'waiting') return;
      setPhase(el, 'done');
      if (reason === 'focus') alreadySeen.add(el);
    },
  };
  const hide = (): void => {
    if (!getState(el) && canWait()) setPhase(el, 'hidden', '');
  };

  let stopWatching: (() => void) | undefined;
  protect(guard, true);
  if (isPainted && canWait()) {
    alreadySeen.add(el);
    // The attribute lets `showCopies` recognise a clone of this element.
    if (!getState(el)) setAttribute(el, EFFECT_ATTRIBUTE, '');
    stopWatching = onVisibility(el, (visibility) => {
      stopWatching?.();
      if (visibility === 'out' && alreadySeen.delete(el)) hide();
    });
  } else {
    hide();
  }
  return () => {
    stopWatching?.();
    unprotect(guard);
  };
}

function playOnView(
  el: Element,
  name: string,
  isPainted: boolean,
  config?: MotionConfig,
): () => void {
  const trigger = new Trigger(el, resolveOptions(name, config), isPainted);
  trigger.connect();
  return () => trigger.disconnect();
}

function letGo(el: Element, leaving?: Leaving): void {
  if (triggers.has(el)) return;
  const root = leaving?.roots.find((each) => each.contains(el));
  stopApproaching(el);
  cancelTimelines(el, !!root);
  if (root) return releaseWhenGone(el, root === el && leaving?.hasOwnExit);
  release(el);
  stopWaiting(el);
}

/** Looks after the `[data-animate]` elements in and under some roots, as they come and go. */
export function createScope(findRoots: () => Element[], config?: MotionConfig): Scope {
  const members = new Map<Element, () => void>();
  let roots: Element[] = [];

  const dismiss = (el: Element): void => {
    members.get(el)?.();
    if (members.delete(el)) claimed.delete(el);
  };

  const scope: Scope = {
    scan(isPainted = false) {
      roots = findRoots();
      scopes.add(scope);
      arrivals ??= new MutationObserver(onMutations);
      for (const tree of new Set([document, ...roots.map((root) => root.getRootNode())])) {
        arrivals.observe(tree, { childList: true, subtree: true });
      }

      const present = new Set(roots.flatMap((root) => selfAndAll(root, DATA_ANIMATE)));
      for (const el of members.keys()) {
        if (present.has(el)) continue;
        dismiss(el);
        letGo(el);
      }
      batch(() =>
        present.forEach((el) => {
          if (claimed.has(el) || triggers.has(el)) return;
          claimed.add(el);
          // A clone, as a carousel makes, has no handler that would show it.
          showCopies(el);
          const name = el.getAttribute('data-animate');
          // `:data-animate="true"` is the bare attribute, spelled by Vue.
          const isNamed = name && name !== 'true' && !getState(el);
          members.set(
            el,
            isNamed ? playOnView(el, name, isPainted, config) : hideUntilPlayed(el, isPainted),
          );
        }),
      );
    },
    dispose(leaving) {
      const inside = roots.splice(0).flatMap((root) => selfAndAll(root, '*'));
      for (const el of new Set([...members.keys(), ...inside])) {
        dismiss(el);
        letGo(el, leaving);
      }
      if (scopes.delete(scope) && !scopes.size) arrivals?.disconnect();
    },
  };
  return scope;
}
