import { vAnimateShared } from 'quasar-app-extension-animate';
import { expect } from 'vitest';
import { $, $$, addStyles, boxOf, frames, LONG, mount, styleOf } from './page.ts';

export const shared = { install: (app) => app.directive('animate-shared', vAnimateShared) };

/** The preset `shared`, slow and steady enough to be held at any point. */
export const SLOW = `:root {
  --motion-duration-traverse-large-area-open: ${LONG}ms;
  --motion-easing-standard: linear;
}`;

export const place = (x, y, width, height) =>
  `position: absolute; left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px;`;

export const picture = (width, height, fill = 'teal') =>
  `data:image/svg+xml,${encodeURIComponent(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><rect width="100%" height="100%" fill="${fill}"/></svg>`,
  )}`;

/** Mounts a template, and waits until it has been painted. */
export async function mountShared(template, { use = [], state = {}, ...options } = {}) {
  addStyles(SLOW);
  const mounted = mount(template, {
    use: [shared, ...use],
    state: { open: false, ...state },
    ...options,
  });
  await frames(2);
  return mounted;
}

/** `#from` at 20, 40 turns into `#to` at 300, 200 when `open` is set. */
export function mountSwap({ from = 'One', to = 'Two', value = "'a'", around = '', ...rest } = {}) {
  return mountShared(
    `<div ${around}>
      <div v-if="!open" id="from" v-animate-shared="'a'" style="${place(20, 40, 100, 60)}">${from}</div>
      <div v-else id="to" v-animate-shared="${value}" style="${place(300, 200, 400, 300)}">${to}</div>
    </div>`,
    rest,
  );
}

export const layers = () => $$('animate-flight');
export const framesInFlight = () => $$('animate-frame').filter((el) => el.getAnimations().length);
export const copyOf = (selector) => $(`animate-flight ${selector}`);
export const real = (selector) => $$(selector).find((el) => !el.closest('animate-flight'));
export const isHidden = (selector) => styleOf(real(selector)).filter === 'opacity(0)';

const animationsOf = (layer) => layer.getAnimations({ subtree: true });

/** Waits for some flights, and holds them at a share of their duration. */
export async function holdFlight(progress, count = 1) {
  await expect.poll(() => framesInFlight().length).toBe(count);
  for (const each of layers().flatMap(animationsOf)) {
    each.pause();
    each.currentTime = each.effect.getComputedTiming().duration * progress;
  }
}

export async function land() {
  await expect.poll(() => framesInFlight().length).toBeGreaterThan(0);
  for (const each of layers().flatMap(animationsOf)) each.finish();
  await expect.poll(layers).toEqual([]);
}

export function expectBox(target, { x, y, width, height }) {
  const near = (value) => expect.closeTo(value, 0);
  expect(boxOf(target)).toMatchObject({
    x: near(x),
    y: near(y),
    width: near(width),
    height: near(height),
  });
}

/** Checks both ends of the one flight there is, and leaves it at its end. */
export async function expectFlight(from, to) {
  await holdFlight(0);
  expectBox('animate-frame', from);
  await holdFlight(1);
  expectBox('animate-frame', to);
}

/** Makes a change, and checks that no frame after it has a flight. */
export async function expectNoFlight(change) {
  await change();
  for (let frame = 0; frame < 8; frame++) {
    await frames(1);
    expect(framesInFlight()).toEqual([]);
  }
  await expect.poll(layers).toEqual([]);
}

export function press(target) {
  const el = typeof target === 'string' ? real(target) : target;
  el.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true, composed: true }));
  el.click();
}
