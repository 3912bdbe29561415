import * as quasar from 'quasar';
import { expect, test, vi } from 'vitest';
import { playAtRate } from '../../src/ui/playback-rate.ts';
import { mount, onCleanUp, useQuasar } from './support/app.ts';

useQuasar(quasar, 'quasar');

const BOX = '<p id="box" style="height: 80px">Hello</p>';
const box = () => document.querySelector('#box');
const running = () => document.getAnimations().filter(({ playState }) => playState === 'running');

/** Timers fire in order, so every shorter one that was not held has fired by then. */
const nativeTimeout = setTimeout.bind(window);
const afterTimers = (ms) => new Promise((resolve) => nativeTimeout(resolve, ms));

test.for([
  ['a dialog', `<q-dialog v-model="isOn">${BOX}</q-dialog>`],
  ['a menu', `<div><q-menu v-model="isOn">${BOX}</q-menu></div>`],
  ['a transition', `<Transition name="motion-dialog"><div v-if="isOn">${BOX}</div></Transition>`],
  ['a slide', `<q-slide-transition><div v-if="isOn">${BOX}</div></q-slide-transition>`],
])('in slow motion, %s stays until its exit has played', async ([, template]) => {
  const { state } = await mount(template, { state: { isOn: false } });
  state.isOn = true;
  await expect.poll(box).not.toBeNull();
  await afterTimers(500);
  await expect.poll(running).toEqual([]);

  onCleanUp(playAtRate(document, 0.001));
  state.isOn = false;
  await expect.poll(() => running().some(({ playbackRate }) => playbackRate < 1)).toBe(true);
  await afterTimers(500);
  expect(box()).not.toBeNull();

  for (const animation of running()) animation.finish();
  await expect.poll(box).toBeNull();
});

test('a timer that is too short for a slowed animation fires, and a held one can be cleared', async () => {
  const stop = playAtRate(document, 0.001);
  onCleanUp(stop);
  const animation = document.body.animate({ opacity: 1 }, 100);
  animation.playbackRate = 0.001;
  const [short, held, cleared] = [vi.fn(), vi.fn(), vi.fn()];
  setTimeout(short, 20, 'argument');
  setTimeout(held, 100);
  const id = setTimeout(cleared, 100);

  await afterTimers(150);
  expect(short.mock.calls).toEqual([['argument']]);
  expect(held).not.toHaveBeenCalled();

  stop();
  clearTimeout(id);
  await expect.poll(() => held).toHaveBeenCalled();
  await afterTimers(150);
  expect([held.mock.calls.length, cleared.mock.calls.length]).toEqual([1, 0]);
});
