import type { AnimateOptions } from 'quasar-app-extension-animate';
import { expect } from 'storybook/test';
import { readLength } from '../../tokens/effects/pose-values.ts';
import type { Pose } from '../../tokens/model/model.ts';
import { seekShare } from '../play/clock.ts';
import { expectUnderWay } from '../play/expectations.ts';
import { lookOf, type Look } from '../play/look.ts';
import { computeValue, tokenValue } from '../shared/page-tokens.ts';
import { findEffect } from './all-effects.ts';

/** An offset in px, or as the percentage that a computed `translate` keeps. */
function offsetOf(value: Pose['x']): number {
  const length = readLength(value ?? 0)!;
  const one =
    'token' in length
      ? tokenValue('distance', length.token)
      : computeValue('distance', `1${length.unit}`);
  return length.amount * parseFloat(`${one}`);
}

/** A percentage, and a unit that goes by the element's font or container, are worth another px here. */
const isPlainOffset = (value: Pose['x']): boolean => {
  const length = readLength(value ?? 0)!;
  return 'token' in length || length.unit === 'px';
};

function lookWhenAway(el: Element, pose: Pose, { distance }: AnimateOptions): Partial<Look> {
  const { opacity = 0, scale = 1, rotate = 0, blur = 0, collapse = 'none', x, y } = pose;
  const [scaleX, scaleY = scaleX] = [scale].flat();
  const across = getComputedStyle(el).direction === 'rtl' ? -1 : 1;
  const isMeasured = distance == null && isPlainOffset(x) && isPlainOffset(y);
  return {
    ...{ opacity, scaleX, scaleY, rotate, blur },
    ...(isMeasured && { x: offsetOf(x) * across, y: offsetOf(y) }),
    ...(collapse !== 'none' && { [collapse]: 0 }),
  };
}

/**
 * Checks a held effect. One that a token file defines must be in its pose at its far end, and any
 * other must be between its ends in mid-run.
 */
export async function expectPlays(el: Element, options: AnimateOptions): Promise<void> {
  const { kind, pose } = findEffect(options.effect) ?? {};
  if (!pose) return expectUnderWay(el);

  seekShare(el, kind === 'exit' ? 1 : 0);
  const look = lookOf(el);
  for (const [key, value] of Object.entries(lookWhenAway(el, pose, options))) {
    const isSize = key === 'width' || key === 'height';
    await expect(look[key as keyof Look], `${key} when away`).toBeCloseTo(value, isSize ? 0 : 2);
  }
}
