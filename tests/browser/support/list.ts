import { vAnimateList } from 'quasar-app-extension-animate';
import { expect } from 'vitest';
import { nextTick } from 'vue';
import { $, $$, boxOf, LONG, mount } from './page.ts';

export const ROWS = '<div v-for="id in ids" :key="id" :id="id" class="item">{{ id }}</div>';

/** Waits until a list has started its change, and lets no frame pass. */
export async function started() {
  for (let turn = 0; turn < 100; turn++) await undefined;
}

/** Mounts a template in which `LIST` stands for the directive, on `#list`, with a long run. */
export function mountList(
  template = `<div LIST>${ROWS}</div>`,
  { ids = [...'abcd'], options = {}, state, css = '', ...rest } = {},
) {
  const mounted = mount(template.replace('LIST', 'id="list" v-animate-list="options"'), {
    state: { ids, options: { duration: LONG, easing: 'linear', ...options }, ...state },
    css: `.item { height: 40px } ${css}`,
    use: [(app) => app.directive('animate-list', vAnimateList)],
    ...rest,
  });
  /**
   * Makes a change, and holds all that it starts on its first frame.
   * @param afterwards what the app does after `await nextTick()`
   */
  const change = async (changes, afterwards) => {
    const earlier = document.getAnimations();
    if (typeof changes === 'function') changes(mounted.state);
    else Object.assign(mounted.state, Array.isArray(changes) ? { ids: changes } : changes);
    await nextTick();
    await afterwards?.();
    await started();
    for (const each of document.getAnimations()) {
      if (earlier.includes(each) || each instanceof CSSTransition) continue;
      each.pause();
      each.currentTime ??= 0;
    }
  };
  return { ...mounted, change };
}

/** Takes all that is held to a share of the long run. */
export function seek(progress) {
  for (const each of document.getAnimations()) {
    if (each.playState === 'paused') each.currentTime = LONG * progress;
  }
}

export async function settle() {
  for (const each of document.getAnimations()) each.finish();
  await expect.poll(() => $$('#list [inert], #list .animated').length).toBe(0);
}

/** The boxes of some elements, each by its id or else its text. */
export function boxesOf(selector = '#list .item') {
  return Object.fromEntries($$(selector).map((el) => [el.id || el.textContent, boxOf(el)]));
}

/** Each of `expected` is still where it was, and as large. */
export function expectBoxes(expected, selector) {
  const actual = boxesOf(selector);
  const misses = Object.entries(expected).flatMap(([name, box]) =>
    ['x', 'y', 'width', 'height']
      .filter((side) => !(Math.abs(box[side] - actual[name]?.[side]) < 0.6))
      .map((side) => `${name}: ${side} is ${actual[name]?.[side]}, not ${box[side]}`),
  );
  expect(Object.keys(expected)).not.toEqual([]);
  expect(misses).toEqual([]);
}

export const topOf = (target) => Math.round(boxOf(target).top - boxOf('#list').top);
export const effectOf = (target) =>
  (typeof target === 'string' ? $(target) : target)
    .getAnimations()
    .find((each) => each.animationName);

/** The rows that anything plays on. */
export const movingRows = (selector = '#list .item') =>
  $$(selector).filter((el) => el.getAnimations().some((each) => !(each instanceof CSSTransition)));
