import type { AnimateGroupOptions } from 'quasar-app-extension-animate';
import { model } from 'virtual:animate-storybook';
import { exitTiming } from '../../core/effects/timing.ts';
import type { Way } from '../../core/playing.ts';
import { exitOf } from '../../tokens/effects/describe-effect.ts';
import type { TokenKind } from '../../tokens/model/model.ts';
import { definedEntries } from '../../ui/expression.ts';
import { shortEasing } from './easing-curve.ts';
import { tokenValue } from './page-tokens.ts';

/** Options with those of their preset filled in. */
export function withPreset(options: AnimateGroupOptions): AnimateGroupOptions {
  const name = options.preset ?? (options.effect ? '' : 'default');
  return { ...model.presets[name]?.options, ...Object.fromEntries(definedEntries(options)) };
}

/** What options and their preset play on one way, as options that name no preset. */
export function optionsOfWay(options: AnimateGroupOptions, way: Way): AnimateGroupOptions {
  const { effect = '', exit = exitOf(effect), ...all } = withPreset(options);
  if (way === 'leave') return { effect: exit, ...exitTiming(all) };
  const { duration, delay, easing, distance, stagger, from } = all;
  return { effect, duration, delay, easing, distance, stagger, from };
}

/** For each option that ties a preset to a page of the app, the value that plays on any page. */
const unconditional: AnimateGroupOptions = {
  anchor: null,
  root: null,
  paused: false,
  disabled: false,
  media: 'all',
  scrub: false,
  children: ':scope > *',
  initial: true,
};

/** Options that play at once on sample content, whatever their preset would wait for. */
export function playedAtOnce(options: AnimateGroupOptions): AnimateGroupOptions {
  const all = withPreset(options);
  const overrides = Object.entries(unconditional).filter(([name]) => name in all);
  return { ...options, ...Object.fromEntries(overrides), trigger: 'mount' };
}

/** An option as it was written, and its value where it names a token: `fast · 800ms`. */
export function describeValue(kind: TokenKind, option?: string | number): string | undefined {
  if (option === undefined) return undefined;
  if (typeof option === 'number') return `${option}${kind === 'distance' ? 'px' : 'ms'}`;
  const value = tokenValue(kind, option);
  return value && value !== option ? `${option} · ${shortEasing(value)}` : option;
}

/** What a preset or an effect is set to, by the names that the pages show. */
export function factsOf(options: AnimateGroupOptions): Record<string, string | undefined> {
  const { effect, exit, duration, delay, easing, distance, stagger, from } = withPreset(options);
  return {
    Effect: effect,
    Duration: describeValue('duration', duration),
    Delay: describeValue('duration', delay),
    Curve: describeValue('easing', easing),
    Distance: describeValue('distance', distance),
    Stagger: describeValue('stagger', stagger),
    From: from,
    Exit: exit,
  };
}
