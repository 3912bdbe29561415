// The motions that an element has and may not have played yet.

import type { AnimatedElement } from '../../core/inspect.ts';
import { declarationOf, type Cascade } from '../../inspect/cascade.ts';
import { driverOfCss, driverOfScript, type PlayTiming } from '../../inspect/drivers.ts';
import { componentOf, partOf } from '../../inspect/quasar-parts.ts';
import { listOf, readDeclared, type Reading } from '../../inspect/read-play.ts';
import { itemsOf, LONGHANDS, trace, type Subject, type Terms } from '../../inspect/trace.ts';
import type { Driver, Play, TimingRole } from '../../inspect/types.ts';
import { findPart } from '../../quasar/index.ts';
import { transitionTiming } from '../../tokens/write/transition-timing.ts';
import type { PresetValues } from '../../tokens/model/model.ts';
import { appStyles, page } from '../app/connection.ts';
import { resolveTiming } from './resolve-timing.ts';
import { rulesFor } from './states.ts';

const INITIAL: PlayTiming = { duration: 0, delay: 0, easing: 'ease' };
/** Quasar's own timing for a slide of height. */
const SLIDE: PlayTiming = { duration: 300, delay: 0, easing: 'cubic-bezier(0.25, 0.8, 0.5, 1)' };

type Entry = PlayTiming & { property: string; terms: Terms; driver: Driver };

export const cssOfTerms = ({
  duration,
  easing,
  delay,
}: Terms): Partial<Record<TimingRole, string>> => ({
  duration: duration?.css,
  easing: easing?.css,
  delay: delay?.css,
});

const toPlay = (
  type: Play['type'],
  timing: PlayTiming,
  driver: Driver,
  rest: Partial<Play>,
): Play => ({
  type,
  properties: [],
  isLoop: false,
  duration: timing.duration,
  delay: timing.delay,
  easing: timing.easing,
  driver,
  ...rest,
});

function activeEntries(on: Subject): Entry[] {
  const style = getComputedStyle(on.el, on.pseudoElement);
  if (style.transitionDuration === '0s') return [];
  return listOf(style, 'transition-property').map((property, index) => ({
    property,
    ...readDeclared(on, 'transition', index),
  }));
}

/** Of a rule that applies only in some state, as a drawer's does while the layout changes. */
function waitingEntries(on: Subject): Entry[] {
  const { el, pseudoElement, cascade } = on;
  const reaches = rulesFor(el, pseudoElement, 'transition-duration', cascade);
  const { rule } = reaches.findLast(({ state }) => state === 'off') ?? {};
  if (!rule) return [];
  const declared = (longhand: string): ReturnType<typeof declarationOf> =>
    declarationOf(el, `transition-${longhand}`, rule);

  return itemsOf(declared('property'), on).map((item, index) => {
    const terms: Terms = Object.fromEntries(
      Object.entries(LONGHANDS).map(([role, longhand]) => [
        role,
        trace(declared(longhand), on, role as TimingRole, index),
      ]),
    );
    const timing = resolveTiming(el, cssOfTerms(terms), INITIAL);
    const property = item.find(({ kind }) => kind === 'other')?.css ?? 'all';
    return { property, terms, ...timing, driver: driverOfCss(el, timing, terms) };
  });
}

function transitionsOf(on: Subject): Reading[] {
  const { el, pseudoElement } = on;
  if (pseudoElement && getComputedStyle(el, pseudoElement).content === 'none') return [];
  const active = activeEntries(on);
  return (active.length > 0 ? active : waitingEntries(on))
    .filter(({ property, duration }) => duration > 1 && !/^(none|visibility)$/.test(property))
    .map(({ property, terms, driver, ...timing }) => {
      const part = partOf(el, terms);
      const play = toPlay('transition', timing, driver, { properties: [property], pseudoElement });
      return { el: part ? componentOf(el) : el, target: el, isOurs: false, part, terms, play };
    });
}

/** Quasar slides a height from script, so only the table of its parts can tell. */
function slideOf(el: Element): Reading[] {
  const part = el.matches('.q-expansion-item__content, .q-tree__node-collapsible') && findPart(el);
  if (!part || !part.timing) return [];
  const { duration, easing } = part.timing;
  const id = appStyles.value.drivesQuasar
    ? `--motion-duration-${duration} --motion-easing-${easing}`
    : '';
  const driver = driverOfScript(el, SLIDE, { id });
  const play = toPlay('script', SLIDE, driver, { properties: ['height'] });
  return [{ el: componentOf(el), target: el, isOurs: false, part, terms: {}, play }];
}

/** The transitions that an element's styles give it and its pseudo-elements. */
export function declaredOn(el: Element, cascade: Cascade): Reading[] {
  const transitions = [undefined, '::before', '::after'].flatMap((pseudoElement) =>
    transitionsOf({ el, pseudoElement, cascade }),
  );
  // A preset's transition, caught while it plays, is listed with the runtime's elements.
  return [...transitions.filter(({ play }) => play.driver.kind !== 'preset'), ...slideOf(el)];
}

/** What the runtime will play on an element, by its options. */
export function requestedOf({ el, options, preset, isShared }: AnimatedElement): Reading {
  const effect = options.transition ?? options.effect ?? 'glideInUp';
  const css = transitionTiming(effect, options as PresetValues);
  const ofClass = appStyles.value.naturalValue(effect, 'animation-duration');
  const hasOwnTime = options.duration == null && !!ofClass && /^[\d.]+m?s$/.test(ofClass);
  const timing = resolveTiming(el, hasOwnTime ? { ...css, duration: ofClass } : css, INITIAL);

  const request = page.value?.seam?.requestOf(el, false, isShared) ?? { preset, options, own: {} };
  if (hasOwnTime) request.own = { ...request.own, duration: ofClass };
  // The effect's own tokens, where the options name none.
  const id = (['duration', 'easing'] as const)
    .flatMap((role) => (options[role] == null && !hasOwnTime ? css[role] : []))
    .join(' ')
    .replace(/--motion-settle-[^,]+/, '');
  const driver = driverOfScript(el, timing, { id }, request);
  return {
    el,
    target: el,
    isOurs: true,
    terms: {},
    play: toPlay(
      'animation',
      timing,
      driver,
      isShared ? { properties: ['position', 'size'] } : { effect },
    ),
  };
}
