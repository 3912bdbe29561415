// In development, each player says what it plays, so that the inspector has nothing to guess. Every
// call stands behind `process.env.NODE_ENV !== 'production'`, so no production bundle has this file.

import { describeEffect } from '../tokens/effects/describe-effect.ts';
import { presets } from '../tokens/generated/presets.ts';
import { own as lookUp } from '../tokens/model/json.ts';
import { origins, type ResolvedOptions } from './trigger/options.ts';
import type { PresetOptions, TimingOptions } from './types.ts';

export type Player =
  /** `v-animate`, a group or a text. */
  | 'trigger'
  | 'helper'
  | 'list'
  /** `<AnimateTransition>`. */
  | 'transition'
  | 'page'
  | 'shared'
  /** A preset's transition, which has no script: `--motion-playing` holds its record. */
  | 'css'
  /** These three are the `quasar` option's. */
  | 'popup'
  | 'slide'
  | 'shake';

export type Way = 'enter' | 'leave';

/** Each is a token's name, a number of ms or a CSS value. */
export type AskedTiming = Pick<TimingOptions, 'duration' | 'easing' | 'delay'>;

/** What a player says of one play. */
export interface Playing {
  player: Player;
  /** A glide, a shake or an attention effect has none. */
  way?: Way;
  preset?: string;
  effect?: string;
  /** The timing of this way, as it was asked for. */
  timing: AskedTiming;
  /** The part of that which the app's code sets, and not the preset. */
  own: AskedTiming;
  /** What `resolveOptions` gave, from which the play can be made again. */
  options?: ResolvedOptions;
  /** The element whose run it is. An animation may be on a part of that, as on a text's word. */
  el?: Element;
  /** Whether a popup's timer will wait for its exit, as it does unless the author has set it. */
  waitsForExit?: boolean;
}

/** With `options`, the preset and the timing are taken from them. */
export type Announcement = Pick<Playing, 'player'> & Partial<Playing>;

/** A registered symbol is the same in the Studio's window, and in a second copy of this module. */
const KEY = /* @__PURE__ */ Symbol.for('quasar-app-extension-animate.playing');

const EXIT_OPTIONS = { duration: 'exitDuration', easing: 'exitEasing' } as const;

/** The way that an effect goes, where it is one that we know. */
export function wayOf(effect: string): Way | undefined {
  const { kind } = describeEffect(effect);
  return kind === 'entrance' ? 'enter' : kind === 'exit' ? 'leave' : undefined;
}

/** The preset and the timing that a set of options asks for on one way. */
export function askedBy(
  options: ResolvedOptions,
  way?: Way,
): Pick<Playing, 'preset' | 'timing' | 'own'> {
  const { own: given = options, name = '', config } = origins.get(options) ?? {};
  const preset = lookUp(config?.presets ?? {}, name) ?? lookUp<PresetOptions>(presets, name);
  const timing: AskedTiming = {};
  const own: AskedTiming = {};

  function take(role: keyof AskedTiming, option: keyof PresetOptions): void {
    const value = { [role]: options[option] };
    Object.assign(timing, value);
    if (given[option] != null || options[option] !== preset?.[option]) Object.assign(own, value);
  }

  for (const role of ['duration', 'easing'] as const) {
    const forExit = EXIT_OPTIONS[role];
    take(role, way === 'leave' && options[forExit] != null ? forExit : role);
  }
  if (way !== 'leave') take('delay', 'delay');
  return { preset: preset && name, timing, own };
}

/**
 * Says what plays. Give the animation where you have it. Otherwise give the element, before `play()`
 * starts a run on it: the run passes the record on to its animations.
 */
export function announcePlay(target: Animation | Element, announcement: Announcement): void {
  const { options, way } = announcement;
  const value = { timing: {}, own: {}, ...(options && askedBy(options, way)), ...announcement };
  Object.defineProperty(target, KEY, { value, configurable: true });
}

/** What an animation is part of, or what an element last played. */
export function playingOf(target: Animation | Element): Playing | undefined {
  return (target as { [KEY]?: Playing })[KEY];
}

/** Gives an element's record to the animations that its run has started. */
export function passOnPlay(el: Element, animations: Animation[]): void {
  const playing = playingOf(el);
  if (playing) for (const each of animations) announcePlay(each, { ...playing, el });
}
