// Plays a hover, a toggle or a drawer again with no one's hand on it: its keyframes, on the draft's timing.

import type { Cascade } from '../../inspect/cascade.ts';
import type { PlayTiming } from '../../inspect/drivers.ts';
import type { Reading } from '../../inspect/read-play.ts';
import { exitOf } from '../../tokens/effects/describe-effect.ts';
import { own } from '../../tokens/model/json.ts';
import type { MotionModel, PresetValues } from '../../tokens/model/model.ts';
import { transitionTiming, type TransitionTiming } from '../../tokens/write/transition-timing.ts';
import { variableOf } from '../app/css-tokens.ts';
import type { Way } from '../preview/way.ts';
import { cssOfTerms } from './declared.ts';
import { resolveTiming } from './resolve-timing.ts';
import { guessKeyframes } from './states.ts';

/** The id of the Studio's own animations, which leave nothing behind once they are let go. */
export const REPLAY_ID = 'animate-replay';

/** What Quasar hides once it has closed. */
const CLOSES = '.q-drawer, .q-expansion-item__content, .q-tree__node-collapsible';

/** Whether it also plays on the way out, as a backdrop or a drawer does and a hover doesn't. */
export const goesBothWays = ({ play, part }: Reading): boolean =>
  play.driver.kind === 'preset' || !!part?.exit;

/** Only the token that timed it tells that a part of Quasar was closing. */
function wayOf({ play, part }: Reading): Way {
  const isClosing = play.driver.tokens.some(({ name }) => name === part?.exit?.duration);
  return isClosing ? 'exit' : 'entrance';
}

/** Those that show one way. One that was seen going only the other way is played backwards. */
export function readingsFor(readings: Reading[], way: Way): Reading[] {
  const isSeen = ({ target, play }: Reading): boolean =>
    readings.some(
      (each) =>
        wayOf(each) === way &&
        each.target === target &&
        `${each.play.properties}` === `${play.properties}`,
    );
  return readings.filter((each) =>
    goesBothWays(each) ? wayOf(each) === way || !isSeen(each) : way === 'entrance',
  );
}

function presetTiming(preset: PresetValues, way: Way): TransitionTiming {
  const { effect = '', exit = exitOf(effect), exitDuration, exitEasing } = preset;
  if (way === 'entrance') return transitionTiming(effect, preset);
  const [duration, easing] = [exitDuration ?? preset.duration, exitEasing ?? preset.easing];
  return transitionTiming(exit, { duration, easing });
}

function timingOf(reading: Reading, model: MotionModel, way: Way): PlayTiming {
  const { target, terms, play, part } = reading;
  const { driver } = play;
  if (part && target.closest('[data-animate-motion]')) return { ...play, duration: 0 };
  const preset = driver.kind === 'preset' && own(model.presets, driver.preset)?.options;
  if (preset) return resolveTiming(target, presetTiming(preset, way), play);

  const isTurned = driver.kind === 'token' && wayOf(reading) !== way;
  const turned = isTurned && part?.[way === 'exit' ? 'exit' : 'timing'];
  if (turned) {
    const [duration, easing] = (['duration', 'easing'] as const).map(
      (kind) => `var(${variableOf({ kind, name: turned[kind] })})`,
    );
    return resolveTiming(target, { duration, easing }, play);
  }
  if (terms.duration) return resolveTiming(target, cssOfTerms(terms), play);

  const [duration, easing] = ['duration', 'easing'].map((kind) => {
    const token = driver.tokens.find((each) => each.kind === kind);
    return token && `var(${variableOf(token)})`;
  });
  return resolveTiming(target, { duration, easing }, play);
}

/** Quasar sets these from script, so no rule tells where they go. */
function standInKeyframes({ target, play }: Reading): Keyframe[] | undefined {
  if (target.matches('.q-drawer')) {
    const away = `translateX(${target.matches('.q-drawer--right') ? '' : '-'}100%)`;
    const isSlide = /transform|all/.test(`${play.properties}`);
    return isSlide ? [{ transform: away }, { transform: 'none' }] : [];
  }
  if (!target.matches(CLOSES)) return undefined;
  const opened = target.animate({ display: ['block', 'block'] }, { id: REPLAY_ID, duration: 1e3 });
  const height = `${target.scrollHeight}px`;
  opened.cancel();
  return [{ height: '0px' }, { height }];
}

const guessed = new WeakMap<Reading, Keyframe[]>();

/** It is empty if nothing tells what the element would look like. */
export function keyframesOf(reading: Reading, cascade: Cascade): Keyframe[] {
  const { target, play, keyframes } = reading;
  if (keyframes) return keyframes;
  if (!guessed.has(reading)) {
    const guess =
      standInKeyframes(reading) ??
      guessKeyframes(target, play.pseudoElement, play.properties, cascade);
    guessed.set(reading, guess);
  }
  return guessed.get(reading)!;
}

const reversed = (keyframes: Keyframe[]): Keyframe[] =>
  keyframes
    .map((keyframe) => ({
      ...keyframe,
      offset: keyframe.offset == null ? null : 1 - keyframe.offset,
    }))
    .reverse();

export function replayReading(
  reading: Reading,
  keyframes: Keyframe[],
  model: MotionModel,
  way: Way,
): Animation {
  const { target, play } = reading;
  const { duration, delay, easing } = timingOf(reading, model, way);
  // Keyframes that were guessed, and not seen, are those of the way in.
  const isTurned = (reading.keyframes ? wayOf(reading) : 'entrance') !== way;
  const isSliding = target.matches(CLOSES) && !target.matches('.q-drawer');
  const shown = {
    ...(target.matches(CLOSES) && { visibility: 'visible' }),
    ...(isSliding && { display: 'block', overflow: 'hidden' }),
  };
  // A CSS animation has its curve on each keyframe, and a transition on the whole.
  const isPerKeyframe = play.type === 'animation';
  const frames = (isTurned ? reversed(keyframes) : keyframes).map((keyframe) => ({
    ...keyframe,
    ...shown,
    ...(keyframe.easing === play.easing && { easing: isPerKeyframe ? easing : 'linear' }),
  }));
  return target.animate(frames, {
    id: REPLAY_ID,
    duration,
    delay,
    easing: isPerKeyframe ? 'linear' : easing,
    fill: 'both',
    pseudoElement: play.pseudoElement,
  });
}
