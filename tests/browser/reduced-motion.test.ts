import { animate, setMotion, setReducedMotion } from 'quasar-app-extension-animate';
import { describe, expect, test } from 'vitest';
import { $, expectShown, gap, LONG, mount, opacityOf, timingOf, warnings } from './support/page.ts';
import { mountTile, testReducedMixin } from './support/mixin.ts';
import { testFading } from './support/reduced-motion.ts';

describe("with setMotion('reduce')", () => {
  testFading(() => setMotion('reduce'));
  testReducedMixin(() => setMotion('reduce'));
});

const isMarked = () => document.documentElement.hasAttribute('data-animate-fade');

test('the plugin takes it beside `motion`', () => {
  mount('<p />', { plugin: { motion: 'reduce', reducedMotion: 'fade' } });
  expect(isMarked()).toBe(true);
});

test('nothing changes for someone who has not asked for less motion', () => {
  mount('<p id="a">Text</p>', { plugin: { reducedMotion: 'fade' } });
  animate('glideInUp', { duration: LONG })($('#a'));
  expect([isMarked(), timingOf('#a').duration]).toEqual([false, LONG]);
});

test("after setMotion('off'), nothing waits or fades", async () => {
  mount(`${gap()}<p id="a" v-animate>Text</p>`, {
    plugin: { motion: 'reduce', reducedMotion: 'fade' },
  });
  setMotion('off');
  expect([isMarked(), opacityOf('#a'), document.getAnimations()]).toEqual([false, 1, []]);
  await expectShown('#a');
});

test('an unknown value is named in a warning, and means `still`', () => {
  setMotion('reduce');
  setReducedMotion('fade');
  setReducedMotion('blur');
  expect([isMarked(), warnings.splice(0)]).toEqual([
    false,
    [expect.stringMatching(/blur.*'still' or 'fade'/)],
  ]);
});

test("the Sass mixin follows a scheme, and takes a spring's time from it", () => {
  const times = mountTile();
  expect([times()[0], times('::before')[0]]).toEqual([[0.5, 0.5], [0.2]]);
  $('[data-motion-scheme]').dataset.motionScheme = 'expressive';
  const settle = getComputedStyle(document.body).getPropertyValue('--motion-settle-spring-snappy');
  expect([times(), times('::before')[0]]).toEqual([
    [
      [0.7, 0.7],
      [0.4, 0.4],
    ],
    [parseFloat(settle) / 1000],
  ]);
  expect(getComputedStyle($('#tile'), '::before').transitionTimingFunction).toMatch(/^linear\(/);
});
