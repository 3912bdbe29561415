import { nextTick, onUnmounted, queuePostFlushCb, shallowRef } from 'vue';
import { announcePlay } from '../../core/playing.ts';
import {
  EXIT_LIMIT,
  NO_LIMIT,
  POPUP,
  POPUP_DURATION,
  POPUP_EASING,
  POPUP_PROBE,
} from '../dom-names.ts';
import type { Adapter, PopupDefaults } from '../part.ts';
import { TRANSITION_PREFIX } from '../selectors.ts';
import { turnToAnchor } from './anchor.ts';
import { setBox } from './box.ts';
import { chosenProp, interceptEvents, overrideProp, ownerOf, type Instance } from './component.ts';
import { holdEvents } from './events.ts';
import { measure } from './measure.ts';
import { lendScheme, placeOf } from './scheme.ts';
import { edgeOf, setSide } from './side.ts';
import { timelineTime } from './timeline-time.ts';
import { transitionsOf } from './transitions-of.ts';

const DURATION = 'transitionDuration';
const NAME_PROPS = { enter: 'transitionShow', leave: 'transitionHide' } as const;
type Way = keyof typeof NAME_PROPS;

/** Quasar's named transitions, but for `fade`. */
const QUASAR_MOVE = /^(scale|rotate|(slide|jump|flip)-(up|down|left|right))$/;
/** Quasar's timer starts before the render does, and removes the popup whatever is playing. */
const EXIT_MARGIN = 80;

const isAuthorsCss = (name: string): boolean =>
  !!name && !name.startsWith('motion-') && name !== 'fade' && !QUASAR_MOVE.test(name);

const ownersDefaults = new WeakMap<Instance, PopupDefaults>();

/** So that the popup which it renders can tell the app's choices from its owner's defaults. */
export function adaptPopupOwner(instance: Instance, { stock }: { stock: PopupDefaults }): void {
  ownersDefaults.set(instance, stock);
}

/** Makes a dialog, a menu or a tooltip play a preset, and sets Quasar's timers by it. */
export function adaptPopup(
  instance: Instance,
  { preset, edgePreset, stock }: Extract<Adapter, { kind: 'popup' }>,
): void {
  const owner = ownerOf(instance);
  const timer = shallowRef<number>();
  const isStill = shallowRef(false);
  /** Until Quasar's timer for the entrance has run out, it holds back every change of focus. */
  let isHoldingFocus = false;

  const content = (): HTMLElement | undefined =>
    (instance.proxy as { contentEl?: HTMLElement }).contentEl;
  const edge = (): string | undefined => {
    const { position } = instance.props;
    return edgePreset && position !== 'standard' ? `${position}` : undefined;
  };
  const ownName = (): string => `motion-${edge() ? edgePreset : preset}`;

  function chosen(name: keyof PopupDefaults): unknown {
    const ownersStock = owner && ownersDefaults.get(owner);
    return chosenProp(ownersStock ? owner : instance, name, (ownersStock ?? stock)[name]);
  }

  /** Where nothing may travel, Quasar's moves would play nothing, so the preset's fade stands in. */
  function givenName(way: Way): string {
    const name = `${chosen(NAME_PROPS[way]) ?? ''}`;
    return isStill.value && QUASAR_MOVE.test(name) ? '' : name;
  }

  /** Quasar's timer stays as it is for the author's own CSS, and for a name given with a time. */
  const keepsTimer = (name: string): boolean =>
    isAuthorsCss(name) || (!!name && chosen(DURATION) != null);

  for (const way of ['enter', 'leave'] as const) {
    overrideProp(instance, NAME_PROPS[way], (held) => (givenName(way) ? held : ownName()));
  }
  overrideProp(instance, DURATION, (held) => timer.value ?? held);

  /** Sets the timer, and returns what prepares the elements. */
  function plan(way: Way): (element: HTMLElement) => void {
    const isPreset = givenName(way).startsWith('motion-');
    const followed = isPreset ? givenName(way) : ownName();
    const measured = measure(
      placeOf(instance),
      `${POPUP_PROBE} ${TRANSITION_PREFIX}${followed}-${way}-active`,
      `${EXIT_LIMIT}:${NO_LIMIT}`,
    );
    isStill.value = measured.isStill;
    const name = givenName(way);
    const hasGivenTime = chosen(DURATION) != null;
    const isAuthorsTimer = keepsTimer(name);

    timer.value = undefined;
    const quasarTime = Number(instance.props[DURATION]);
    // With a preset that the author named, a given time is only the limit of its exit.
    const playsGivenTime = hasGivenTime && !isPreset;
    const wholeTime = isAuthorsCss(name) || playsGivenTime ? quasarTime : measured.time;
    // While focus waits for the timer, that is never longer than Quasar's own. An entrance plays on
    // and holds `show` back. An exit can't outlive the timer, so it hurries.
    const longestTimer = isHoldingFocus ? quasarTime : Infinity;
    const margin = way === 'leave' ? EXIT_MARGIN : 0;
    const time =
      margin && !isAuthorsTimer
        ? Math.max(0, Math.min(wholeTime, longestTimer - margin))
        : wholeTime;
    if (!isAuthorsTimer) timer.value = Math.min(time && time + margin, longestTimer);

    return (element) => {
      const parent = element.parentElement!;
      parent.setAttribute(POPUP, '');
      if (process.env.NODE_ENV !== 'production') {
        announcePlay(parent, {
          player: 'popup',
          way,
          preset: followed.slice('motion-'.length),
          own: playsGivenTime ? { duration: quasarTime } : {},
          waitsForExit: !keepsTimer(givenName('leave')),
        });
      }
      // Each variable restyles all of the content, so it is set only where a rule reads it.
      if (edgePreset || name || measured.isStill) {
        parent.style.setProperty(POPUP_DURATION, `${time}ms`);
        parent.style.setProperty(POPUP_EASING, measured.easing);
      }
      if (way === 'leave' && !isAuthorsTimer) {
        element.style.setProperty(EXIT_LIMIT, time < wholeTime ? `${time}ms` : NO_LIMIT);
      }
      if (edgePreset && measured.hasOrigin && (isPreset || !name)) setBox(element);
      if (name) return;
      if (hasGivenTime) element.style.setProperty('--motion-transition-time', `${time}ms`);
      if (edge()) setSide(element, edgeOf(edge()!));
    };
  }

  let stopLending: (() => void) | undefined;
  onUnmounted(() => stopLending?.());

  function takeScheme(): void {
    const parent = content()?.parentElement;
    stopLending?.();
    stopLending = parent ? lendScheme(instance, parent) : undefined;
  }

  async function enter(): Promise<void> {
    const prepare = plan('enter');
    // Queued now, this runs after the render and before the content's own hooks.
    queuePostFlushCb(takeScheme);
    // Quasar's own handler, which schedules the render, runs only after this event.
    await undefined;
    await nextTick();
    const element = content();
    if (!element) return;
    prepare(element);
    if (!edgePreset && !givenName('enter')) {
      turnToAnchor(instance, element, TRANSITION_PREFIX + ownName());
    } else if (element.matches('[class*="-enter-from"]')) {
      // If styles were read before it had its side, origin and scheme, it is on its way to those.
      transitionsOf(element).forEach((each) => each.cancel());
    }
  }

  async function leave(): Promise<void> {
    // Its timer is about to be set by the scheme that it has now.
    stopLending?.();
    const prepare = plan('leave');
    const element = content();
    const latestStart = performance.now() + EXIT_MARGIN - 20;
    if (!element) return;
    prepare(element);
    await undefined;
    await nextTick();
    // After a slow render, the exit loses its first frames, and not its last.
    for (const sibling of element.parentElement?.children ?? []) {
      for (const animation of transitionsOf(sibling)) {
        if (animation.pending) animation.startTime = Math.min(timelineTime(), latestStart);
      }
    }
  }

  // A select focuses its field on this event, and doesn't pass it on to the app.
  if (owner?.type.name !== 'QSelect') holdEvents(instance, ['show'], () => [content()]);
  interceptEvents(instance, (event, pass) => {
    if (event === 'beforeShow' || event === 'show') isHoldingFocus = event === 'beforeShow';
    pass();
    if (event === 'beforeShow') void enter();
    if (event === 'beforeHide') void leave();
  });
}
