import { expect } from 'vitest';
import { emptyModel, writeTransitions } from '../../../src/tokens/index.ts';
import { $, addStyles, boxOf, opacityOf } from './page.ts';

/** Loads the built-in transitions, and those of these presets. */
export function addTransitions(presets = {}, options = {}) {
  addStyles(writeTransitions(emptyModel(), { presets, ...options }));
}

export const transitionsOf = (target) =>
  (typeof target === 'string' ? $(target) : target)?.getAnimations() ?? [];

/** Waits for a transition that `start` sets off, and holds it at a share of its duration. */
export async function holdTransition(target, progress, phase = 'enter') {
  await expect
    .poll(() => $(target)?.className.includes(`${phase}-to`) && transitionsOf(target).length)
    .toBeTruthy();
  for (const each of transitionsOf(target)) {
    each.pause();
    const { delay, duration } = each.effect.getComputedTiming();
    each.currentTime = delay + duration * progress;
  }
}

export async function finishTransition(target) {
  for (const each of transitionsOf(target)) each.finish();
  await expect.poll(() => $(target)?.className ?? '').not.toMatch(/-active/);
}

export function lookOf(target) {
  const { x, y, width, height } = boxOf(target);
  return { x, y, width, height, opacity: opacityOf(target) * 100 };
}

/** Matches a look to within half a px, and half a percent of opacity. */
export const like = (look) =>
  Object.fromEntries(Object.entries(look).map(([key, value]) => [key, expect.closeTo(value, 0)]));
