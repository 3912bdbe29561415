import { animateIn, animateOut, stagger } from 'quasar-app-extension-animate';
import { describe, expect, test, vi } from 'vitest';
import { commands, page, userEvent } from 'vitest/browser';
import {
  $,
  $$,
  boxOf,
  expectShown,
  expectState,
  expectWaiting,
  gap,
  holdAt,
  layers,
  LONG,
  mount,
  observed,
  onCleanUp,
  opacityOf,
  scrollToEnd,
  stateOf,
} from '../support/page.ts';

async function emulate(media) {
  onCleanUp(() => commands.emulateMedia({ media: null, reducedMotion: null }));
  await commands.emulateMedia(media);
}
const reduceMotion = () => emulate({ reducedMotion: 'reduce' });

describe.each(layers)('through $name', ({ on }) => {
  const slow = on({ duration: LONG });
  const two = `<p id="a" ${slow}>One</p>${gap()}<p id="b" ${slow}>Two</p>`;

  test('with reduced motion at load, nothing hides or moves', async () => {
    await reduceMotion();
    mount(two);
    expect([opacityOf('#a'), opacityOf('#b')]).toEqual([1, 1]);
    await expectShown('#a');
    scrollToEnd();
    await expectShown('#b');
  });

  test('reduced motion that is switched on mid-run ends the run', async () => {
    mount(two);
    await holdAt('#a', 0.1);
    await reduceMotion();
    await expectShown('#a');
    expect(opacityOf('#b')).toBe(1);
  });

  test('Tab reaches a waiting link, which shows at once and skips its delay', async () => {
    mount(
      `<button id="first">First</button>${gap()}<p id="a" ${on({ delay: LONG })}><a href="#">Link</a></p>`,
    );
    await expectWaiting('#a');
    expect(page.getByRole('link').query()).toBe($('a'));
    $('#first').focus();
    await userEvent.tab();
    expect([document.activeElement, opacityOf('#a')]).toEqual([$('a'), 1]);
    await observed();
    expect([stateOf('#a'), opacityOf('#a')]).toEqual(['done', 1]);
  });

  test('focus cuts short a delay that has begun', async () => {
    mount(`<p id="a" ${on({ effect: 'slideInUp', delay: LONG })}><a href="#">Link</a></p>`);
    await expectState('#a', 'running');
    $('a').focus();
    expect([stateOf('#a'), opacityOf('#a')]).toEqual(['done', 1]);
  });

  test('print shows all, without scrolling, except what the author hides', async () => {
    mount(`${two}<p id="own" style="opacity: 0.3" ${slow}>Three</p><p id="gone">Four</p>`);
    await animateOut('fadeOut', { duration: 1 })($('#gone')).finished;
    await holdAt('#a', 0.1);
    await emulate({ media: 'print' });
    expect(['#a', '#b', '#own', '#gone'].map(opacityOf)).toEqual([1, 1, 0.3, 0]);
  });
});

test.each([
  ['at load', true],
  ['mid-run', false],
])(
  'with reduced motion %s, exits end hidden, and callbacks and `finished` fire',
  async (_, isFirst) => {
    if (isFirst) await reduceMotion();
    const [onStart, onEnd] = [vi.fn(), vi.fn()];
    mount(
      `<p id="a" v-animate="{ delay: ${LONG}, onStart, onEnd }">One</p><p id="exit">Two</p><ul><li>A</li><li>B</li></ul>`,
      { state: { onStart, onEnd } },
    );
    const playbacks = [
      animateOut('fadeOut', { duration: LONG })($('#exit')),
      stagger(animateIn('fadeIn'), { stagger: LONG })($('ul')),
    ];
    await observed();
    if (!isFirst) await reduceMotion();
    await Promise.all(playbacks.map((playback) => playback.finished));
    expect([$('#a'), $('#exit'), ...$$('li')].map(opacityOf)).toEqual([1, 0, 1, 1]);
    expect([onStart.mock.calls.length, onEnd.mock.calls.length]).toEqual([1, 1]);
  },
);

test('what an explicit exit hid takes no focus or click', async () => {
  mount(
    '<button id="first">First</button><p id="a"><button id="gone">Gone</button></p><button id="last">Last</button>',
  );
  await animateOut('fadeOut', { duration: 1 })($('#a')).finished;
  $('#first').focus();
  await userEvent.tab();
  const { x, y } = boxOf('#gone');
  expect(document.activeElement).toBe($('#last'));
  expect($('#a').contains(document.elementFromPoint(x + 4, y + 4))).toBe(false);
});

test('what left by scrolling still prints, and takes focus', async () => {
  mount(
    `<p id="a" v-animate="{ once: false, exit: 'fadeOut', duration: 10 }"><a href="#">Link</a></p>${gap()}`,
  );
  await expectShown('#a');
  scrollToEnd();
  await expectState('#a', 'exited');
  await emulate({ media: 'print' });
  expect(opacityOf('#a')).toBe(1);
  await emulate({ media: null });
  $('a').focus();
  expect([document.activeElement, opacityOf('#a')]).toEqual([$('a'), 1]);
});

test("before printing, a waiting effect of the user's gets its end state", () => {
  mount(`${gap()}<div id="a" class="bar" v-animate="'grown'" />`, {
    css: '.bar { height: 50px; scale: 1 0 } .grown { scale: 1; transition: scale 9s }',
  });
  dispatchEvent(new Event('beforeprint'));
  expect(boxOf('#a').height).toBe(50);
});

test('focus in a staggered list shows the item before its turn', () => {
  mount('<ul><li>One</li><li id="a"><a href="#">Two</a></li></ul>');
  stagger(animateIn('fadeIn'), { stagger: LONG })($('ul'));
  $('a').focus();
  expect([stateOf('#a'), opacityOf('#a')]).toEqual(['done', 1]);
});
