// Tokens as numbers and functions, for motion that the app's own script plays.

import { toEase, type Ease } from '../tokens/easing/ease.ts';
import { tokenValues } from '../tokens/generated/presets.ts';
import { own } from '../tokens/model/json.ts';
import { toMilliseconds, variablesOf, warnOfValue, type ReadVariable } from './effects/timing.ts';
import type { Distance, Duration, Easing, StaggerStep } from './types.ts';

/** Each takes a token's name, or a plain value as an option does. */
export interface TokenReaders {
  /** A duration in ms. For the name of a spring, it is the time that the spring takes to settle. */
  duration(name: Duration): number;
  /** A stagger step in ms. */
  stagger(name: StaggerStep): number;
  /** A distance in px. A percentage is a share of the element's height. */
  distance(name: Distance): number;
  /** An easing as CSS, such as `cubic-bezier(0.4, 0, 0.2, 1)`. */
  easing(name: Easing): string;
  /** An easing as a function from time to progress, both from 0 to 1. A spring may overshoot. */
  ease(name: Easing): (time: number) => number;
}

/** Where there is no page to ask, an `em` or a `rem` has the browsers' usual size. */
const FONT_SIZE = 16;

/** What the build gave a token stands in where there is no element, or no stylesheet. */
function tokensAt(el?: Element): ReadVariable {
  const read = el && variablesOf(el);
  return (variable) => read?.(variable) || (own<string>(tokenValues, variable) ?? '');
}

/** Has the browser work a length out, by an animation that is never seen. */
function measureLength(el: Element, length: string): number {
  const origin = `0 ${length}`;
  const probe = el.animate({ transformOrigin: [origin, origin] }, { fill: 'both' });
  const [, px = ''] = getComputedStyle(el).transformOrigin.split(' ');
  probe.cancel();
  return parseFloat(px);
}

function toPixels(length: string, el?: Element): number | undefined {
  const [, amount, unit = 'px'] = /^(-?\d*\.?\d+)([a-z]+|%)?$/.exec(length) ?? [];
  if (amount && unit === 'px') return Number(amount);
  if (el?.animate) {
    return CSS.supports('translate', `0 ${length}`) ? measureLength(el, length) : undefined;
  }
  return amount && /^r?em$/.test(unit) ? Number(amount) * FONT_SIZE : undefined;
}

/** @param elementOf gives the element to read at, each time, or nothing for the build's values */
export function tokenReaders(elementOf: () => Element | undefined): TokenReaders {
  const valueOf = (kind: string, name: string | number): string =>
    tokensAt(elementOf())(`--motion-${kind}-${name}`) || `${name}`;

  function curve(name: Easing): { css: string; ease: Ease } {
    const css = valueOf('easing', name);
    const ease = toEase(css);
    if (ease) return { css, ease };
    if (process.env.NODE_ENV !== 'production') warnOfValue('easing', name);
    return curve('ease');
  }

  return {
    duration(name) {
      const read = tokensAt(elementOf());
      const orSettle: ReadVariable = (variable) =>
        read(variable) || read(`--motion-settle-${name}`);
      return toMilliseconds('duration', 'duration', name, orSettle);
    },
    stagger: (name) => toMilliseconds('stagger', 'stagger', name, tokensAt(elementOf())),
    distance(name) {
      const px = toPixels(valueOf('distance', name), elementOf());
      if (process.env.NODE_ENV !== 'production' && px === undefined) warnOfValue('distance', name);
      return px ?? 0;
    },
    easing: (name) => curve(name).css,
    ease: (name) => curve(name).ease,
  };
}
