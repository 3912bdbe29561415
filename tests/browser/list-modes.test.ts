import { setMotion, setReducedMotion } from 'quasar-app-extension-animate';
import { describe, expect, test } from 'vitest';
import { boxesOf, expectBoxes, mountList, ROWS, seek, settle } from './support/list.ts';
import { $, $$, LONG, opacityOf, timingOf } from './support/page.ts';

const players = {
  'v-animate-list': `<div LIST>${ROWS}</div>`,
  'AnimateTransition group': `<div id="list"><AnimateTransition group :effect="options.effect" :duration="options.duration" easing="linear">${ROWS}</AnimateTransition></div>`,
};

describe.each(Object.keys(players))('%s', (player) => {
  describe("with reducedMotion: 'fade'", () => {
    const FADES = `:root { --motion-duration-simple-fade-in: ${LONG}ms; --motion-duration-simple-fade-out: ${LONG}ms;
      --motion-easing-decelerate: linear; --motion-easing-accelerate: linear }`;

    test.each(['glideInUp', 'collapseIn'])(
      'fades rows together in place of %s, and puts the rest in their places at once',
      async (effect) => {
        setMotion('reduce');
        setReducedMotion('fade');
        const options = { effect, duration: 1, stagger: 500, exitStagger: 500 };
        const { change } = mountList(players[player], { options, css: FADES });
        const { a, b, c } = boxesOf();
        await change([...'xyd']);
        expect(document.getAnimations()).toHaveLength(5);
        seek(0.25);
        expectBoxes({ a, b, c, x: a, y: b, d: c });
        expect([...'abcxyd'].map((id) => opacityOf(`#${id}`))).toEqual(
          [0.75, 0.75, 0.75, 0.25, 0.25, 1].map((each) => expect.closeTo(each)),
        );
        await settle();
        await expect.poll(() => $('#list').textContent).toBe('xyd');
        expect($$('.item').map(opacityOf)).toEqual([1, 1, 1]);
      },
    );
  });

  describe('in a scheme', () => {
    const mountInScheme = () =>
      mountList(`<main data-motion-scheme="long">${players[player]}</main>`, {
        options: { effect: 'glideInUp', duration: 'normal' },
        css: `[data-motion-scheme=long] { --motion-duration-normal: ${LONG}ms }`,
      });

    test('enters, leaves and glides by its values', async () => {
      const { change } = mountInScheme();
      await change([...'bcdx']);
      expect(['#a', '#b', '#x'].map((row) => timingOf(row).duration)).toEqual([LONG, LONG, LONG]);
    });

    test('loses no row when the scheme is switched in mid-run', async () => {
      const { state } = mountInScheme();
      state.ids = [...'bcdx'];
      await expect.poll(() => $('#x') && timingOf('#x').duration).toBe(LONG);
      $('main').dataset.motionScheme = 'default';
      await expect.poll(() => [$('#a'), opacityOf('#x')]).toEqual([null, 1]);
      await settle();
      expect([$('#list').textContent, document.getAnimations()]).toEqual(['bcdx', []]);
    });
  });
});
