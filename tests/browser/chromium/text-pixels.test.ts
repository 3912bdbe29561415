import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { $, expectShown, expectWaiting } from '../support/page.ts';
import {
  CLAMP,
  ELLIPSIS,
  finishAll,
  GRADIENT,
  holdAtEnd,
  mountMarkup,
  pieces,
  SENTENCE,
} from '../support/text.ts';

/** How dark each square of 4 by 4 px is, from 0 to 1. Finer than that, smoothing differs. */
async function photograph() {
  const base64 = await page.screenshot({ element: $('#around'), save: false });
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
  await image.decode();
  const { width, height } = image;
  const context = new OffscreenCanvas(width, height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  const columns = Math.ceil(width / 4);
  const squares = new Float32Array(columns * Math.ceil(height / 4));
  for (let at = 0; at < width * height; at++) {
    const darkness = 1 - (data[at * 4] + data[at * 4 + 1] + data[at * 4 + 2]) / 765;
    squares[Math.floor(at / width / 4) * columns + Math.floor((at % width) / 4)] += darkness / 16;
  }
  return [...squares];
}

const UNDERLINE = 'text-decoration: underline 4px; text-decoration-skip-ink: none';

test.each([
  [
    'markup',
    'Fresh <em>bread</em>, <b style="color: red">hot</b><br><mark>from the</mark> <a href="#to">old oven</a>',
    '',
    true,
  ],
  ['its own underline', SENTENCE, `#text { ${UNDERLINE}; word-spacing: 9px }`, true],
  ["an ancestor's underline", SENTENCE, `h1 { ${UNDERLINE} }`, true],
  [
    'a mask and a shadow',
    'Åland, jiggy',
    '#text { text-shadow: 0 12px red }',
    true,
    { mask: true },
  ],
  ["an ancestor's gradient", SENTENCE, `h1 { ${GRADIENT} }`, false],
  ["an ancestor's ellipsis", SENTENCE, `h1 { ${ELLIPSIS} }`, false],
  ["an ancestor's clamp", SENTENCE, `h1 { ${CLAMP} }`, false],
])(
  'a text with %s waits unseen, and its last frame looks as it does at rest',
  async (_, markup, style, splits, props) => {
    const { state } = mountMarkup(
      markup,
      { tag: 'span', paused: true, ...props },
      {
        around: (html) => `<div id="around"><h1>${html}</h1></div>`,
        css: `#around { width: 300px; padding: 20px } h1, #text { font: 24px/36px Proportional; margin: 0 } ${style}`,
      },
    );
    await expectWaiting('#text');
    expect(Math.max(...(await photograph()))).toBe(0);
    state.props.paused = false;
    await holdAtEnd();
    expect(pieces().length > 0).toBe(splits);
    const last = await photograph();
    finishAll();
    await expectShown('#text');
    const differences = (await photograph()).map((darkness, at) => Math.abs(darkness - last[at]));
    expect(Math.max(...last)).toBeGreaterThan(0.3);
    expect(Math.max(...differences)).toBeLessThan(0.3);
  },
);

test('a text that shares a gradient with other text waits unseen', async () => {
  const { state } = mountMarkup(
    'bread',
    { tag: 'span', paused: true },
    {
      around: (html) => `<h1 style="${GRADIENT}">Fresh<div id="around">${html}</div></h1>`,
    },
  );
  await expectWaiting('#text');
  expect(Math.max(...(await photograph()))).toBe(0);
  state.props.paused = false;
  await expectShown('#text');
  expect(Math.max(...(await photograph()))).toBeGreaterThan(0.1);
});
