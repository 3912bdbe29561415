import { nextTick, shallowRef } from 'vue';
import {
  EXIT_LIMIT,
  NO_LIMIT,
  POPUP,
  POPUP_DURATION,
  POPUP_EASING,
  POPUP_PRESET,
} from '../marks.ts';
import { givenProp, interceptEvents, overrideProp, type Instance } from './component.ts';
import { holdEvents } from './events.ts';
import { measure } from './measure.ts';
import { edgeOf, setSide, sideOfAnchor } from './side.ts';
import { timelineTime } from './timeline-time.ts';

const DURATION = 'transitionDuration';
const NAME_PROPS = { enter: 'transitionShow', leave: 'transitionHide' } as const;
type Way = keyof typeof NAME_PROPS;

const QUASAR_NAME = /^(fade|scale|rotate|(slide|jump|flip)-(up|down|left|right))$/;
/** Quasar's timer starts before the render does, and removes the popup whatever is playing. */
const EXIT_MARGIN = 80;

/** So that the popup which it renders can tell the author's props from defaults. */
export function adaptPopupOwner(instance: Instance): void {
  for (const name of [DURATION, ...Object.values(NAME_PROPS)]) {
    overrideProp(instance, name, (held) => (givenProp(instance, name) == null ? undefined : held));
  }
}

function anchorOf({ props: { target }, proxy }: Instance): Element | null | undefined {
  if (typeof target === 'string' && target) return document.querySelector(target);
  if (target && target !== true) return (target as { $el?: Element }).$el ?? (target as Element);
  return (proxy?.$el as Node | null)?.parentElement?.closest(':not(.q-anchor--skip)');
}

/** Makes a dialog, a menu or a tooltip play a preset, and sets Quasar's timers by it. */
export function adaptPopup(
  instance: Instance,
  { preset, edgePreset }: { preset: string; edgePreset?: string },
): void {
  const timer = shallowRef<number>();
  const content = (): HTMLElement | undefined =>
    (instance.proxy as { contentEl?: HTMLElement }).contentEl;
  const edge = (): string | undefined => {
    const { position } = instance.props;
    return edgePreset && position !== 'standard' ? `${position}` : undefined;
  };
  const ownName = (): string => `motion-${edge() ? edgePreset : preset}`;
  const givenName = (way: Way): string => `${givenProp(instance, NAME_PROPS[way]) ?? ''}`;

  for (const way of ['enter', 'leave'] as const) {
    overrideProp(instance, NAME_PROPS[way], (held) => (givenName(way) ? held : ownName()));
  }
  overrideProp(instance, DURATION, (held) => timer.value ?? held);

  /** Sets the timer, and returns what prepares the elements. */
  function plan(way: Way): (element: HTMLElement) => void {
    const name = givenName(way);
    const isPreset = name.startsWith('motion-');
    const isAuthorsCss = !!name && !isPreset && !QUASAR_NAME.test(name);
    const hasGivenTime = givenProp(instance, DURATION) != null;
    const followed = isPreset ? name : ownName();
    const { easing, time: presetTime } = measure(
      `q-transition--${followed}-${way}-active`,
      `${EXIT_LIMIT}:${NO_LIMIT}`,
    );

    timer.value = undefined;
    const quasarTime = Number(instance.props[DURATION]);
    // With a preset that the author named, a given time is only the limit of its exit.
    const time = isAuthorsCss || (hasGivenTime && !isPreset) ? quasarTime : presetTime;
    const isAuthorsTimer = isAuthorsCss || (hasGivenTime && !!name);
    if (!isAuthorsTimer) {
      // Focus waits for this timer, so an entrance never makes it longer. `show` is held instead.
      timer.value = way === 'leave' ? time && time + EXIT_MARGIN : Math.min(time, quasarTime);
    }

    return (element) => {
      const parent = element.parentElement!;
      parent.setAttribute(POPUP, '');
      if (process.env.NODE_ENV !== 'production') {
        parent.style.setProperty(POPUP_PRESET, followed.slice('motion-'.length));
      }
      parent.style.setProperty(POPUP_DURATION, `${time}ms`);
      parent.style.setProperty(POPUP_EASING, easing);
      if (!isAuthorsTimer) element.style.setProperty(EXIT_LIMIT, NO_LIMIT);
      if (name) return;
      if (hasGivenTime) element.style.setProperty('--motion-transition-time', `${time}ms`);
      if (edge()) setSide(element, edgeOf(edge()!));
    };
  }

  /** Quasar has placed it by the first frame, and Vue starts the entrance in the second. */
  function turnToAnchor(element: HTMLElement): void {
    const anchor = edgePreset || givenName('enter') ? null : anchorOf(instance);
    if (anchor) setSide(element, sideOfAnchor(element, anchor));
    // A change of side is no reason to travel.
    if (element.matches('[class*="-enter-from"]')) {
      element.getAnimations().forEach((each) => 'transitionProperty' in each && each.cancel());
    }
  }

  async function enter(): Promise<void> {
    const prepare = plan('enter');
    // Quasar's own handler, which schedules the render, runs only after this event.
    await undefined;
    await nextTick();
    const element = content();
    if (!element) return;
    prepare(element);
    requestAnimationFrame(() => turnToAnchor(element));
  }

  async function leave(): Promise<void> {
    const prepare = plan('leave');
    const element = content();
    const latestStart = performance.now() + EXIT_MARGIN - 20;
    if (!element) return;
    prepare(element);
    await undefined;
    await nextTick();
    // After a slow render, the exit loses its first frames, and not its last.
    for (const sibling of element.parentElement?.children ?? []) {
      for (const animation of sibling.getAnimations()) {
        if (!('transitionProperty' in animation)) continue;
        animation.startTime = Math.min(timelineTime(), latestStart);
      }
    }
  }

  holdEvents(instance, ['show'], () => [content()]);
  interceptEvents(instance, (event, pass) => {
    pass();
    if (event === 'beforeShow') void enter();
    if (event === 'beforeHide') void leave();
  });
}
