import { AnimateText } from 'quasar-app-extension-animate';
import { expect } from 'vitest';
import { $, $$, LONG, mount, stateOf } from './page.ts';

export const SENTENCE =
  'A well-known path runs along the water, past “Avery’s Wharf” and up to the old office.';

/** Mounts `#text`, whose effect is long enough to look at. */
export function mountText(text, props = {}, { css = '', around = (html) => html, ...rest } = {}) {
  return mount(around('<AnimateText id="text" v-bind="props" />'), {
    state: { props: { text, tag: 'p', duration: LONG, ...props } },
    components: { AnimateText },
    css: `#text { font: 20px/1.5 serif; width: 260px; margin: 40px } ${css}`,
    ...rest,
  });
}

export const pieces = () => $$('#text .motion-pieces > *');
export const fragmentsOf = (el) =>
  el.matches('[data-text]') ? [el] : [...el.querySelectorAll('[data-text]')];
export const textsOf = (joiner = '') =>
  pieces().map((piece) =>
    fragmentsOf(piece)
      .map((el) => el.dataset.text)
      .join(joiner),
  );
export const animationsOf = () => $('#text').getAnimations({ subtree: true });

export async function expectRunning() {
  await expect.poll(() => stateOf('#text') === 'running' && animationsOf().length).toBeTruthy();
}

/** Holds every piece a moment before the end of its effect, where it should lie over the text. */
export async function holdAtEnd() {
  await expectRunning();
  for (const animation of animationsOf()) {
    animation.pause();
    animation.currentTime = animation.effect.getComputedTiming().endTime - 0.01;
  }
}

/** The most px by which any fragment misses the same characters in a text node. */
export function worstMiss(node = $('#text').firstChild.firstChild) {
  const range = document.createRange();
  let from = 0;
  const misses = pieces()
    .flatMap(fragmentsOf)
    .map((el) => {
      const start = node.data.indexOf(el.dataset.text, from);
      from = start + el.dataset.text.length;
      range.setStart(node, start);
      range.setEnd(node, from);
      const ours = el.getBoundingClientRect();
      const distances = [...range.getClientRects()].map((theirs) =>
        Math.max(Math.abs(ours.left - theirs.left), Math.abs(ours.top - theirs.top)),
      );
      return Math.min(...distances);
    });
  return misses.length ? Math.max(...misses) : Infinity;
}
