import monoFont from '@fontsource-variable/geist-mono/files/geist-mono-latin-wght-normal.woff2?url';
import sansFont from '@fontsource-variable/geist/files/geist-latin-wght-normal.woff2?url';
import { AnimateText } from 'quasar-app-extension-animate';
import { expect } from 'vitest';
import { $, $$, LONG, mount, stateOf } from './page.ts';

// Where lines break must not depend on the machine's fonts.
for (const [name, url] of Object.entries({ Proportional: sansFont, Fixed: monoFont })) {
  document.fonts.add(await new FontFace(name, `url(${url})`, { weight: '100 900' }).load());
}

export const SENTENCE =
  'A well-known path runs along the water, past “Avery’s Wharf” and up to the old office.';

export const ELLIPSIS = 'overflow: hidden; white-space: nowrap; text-overflow: ellipsis';
export const CLAMP =
  'overflow: hidden; display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2';
export const GRADIENT =
  'background: linear-gradient(90deg, red, blue); background-clip: text; color: transparent';

/** Mounts `#text`, whose effect is long enough to look at. */
export function mountText(
  text,
  props = {},
  { css = '', around = (html) => html, slot = '', ...rest } = {},
) {
  return mount(around(`<AnimateText id="text" v-bind="props">${slot}</AnimateText>`), {
    state: { props: { text, tag: 'p', duration: LONG, ...props } },
    components: { AnimateText },
    css: `#text { font: 20px/1.5 Proportional; width: 260px; margin: 40px } ${css}`,
    ...rest,
  });
}

export const mountMarkup = (slot, props, rest) => mountText('', props, { slot, ...rest });

export const pieces = () => $$('#text .motion-pieces .animated');
/** What shows the characters of a piece, less its spaces. */
export const fragmentsOf = (el) =>
  [el, ...el.children].filter(({ dataset }) => dataset.text?.trim());
export const textsOf = (joiner = '') =>
  pieces().map((piece) =>
    fragmentsOf(piece)
      .map((el) => el.dataset.text)
      .join(joiner),
  );
export const animationsOf = () => ($('#around') ?? $('#text')).getAnimations({ subtree: true });
export const finishAll = () => animationsOf().forEach((each) => each.finish());
export const movingElements = () => [...new Set(animationsOf().map(({ effect }) => effect.target))];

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

/** The most px by which any fragment misses the same characters in an element's text. */
export function worstMiss(source = $('#text').firstChild) {
  const walker = document.createTreeWalker(source, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  let node = walker.nextNode();
  let from = 0;
  const misses = pieces()
    .flatMap(fragmentsOf)
    .map((el) => {
      while (!node.data.includes(el.dataset.text, from)) [node, from] = [walker.nextNode(), 0];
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
