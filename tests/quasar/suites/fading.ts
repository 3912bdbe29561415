import { setMotion, setReducedMotion } from 'quasar-app-extension-animate';
import { expect, test } from 'vitest';
import { $, frames, mount } from '../support/app.ts';
import { playedOn, record } from '../support/record.ts';
import { scenes } from '../support/scenes.ts';
import { setAllTokens, setDurations } from '../support/tokens.ts';

const [FADE_IN, FADE_OUT] = [900, 800];

async function start(name: string) {
  setAllTokens(60_000);
  setDurations({ 'simple-fade-in': FADE_IN, 'simple-fade-out': FADE_OUT });
  setMotion('reduce');
  setReducedMotion('fade');
  const { template, state, steps } = scenes[name];
  const app = await mount(template, { state });
  return { app, steps, played: record() };
}

/** Each animation as the properties that change in it, and its time. */
const changesOn = (played, selector: string) =>
  playedOn(played, selector).map(({ animation, properties, duration }) => {
    const [from, to] = animation.effect.getKeyframes();
    return `${properties.filter((name) => from[name] !== to[name])} ${duration}`;
  });

export function testFading() {
  test.each([
    ['dialog', '.q-dialog__inner'],
    ['menu', '.q-menu'],
    ['drawer', '.q-drawer'],
    ['expansion item', '.q-expansion-item__content'],
    ['slide transition', 'p'],
  ])('the %s only fades, in and out', async (name, selector) => {
    const { app, steps, played } = await start(name);
    await steps[0](app);
    await expect.poll(() => changesOn(played, selector)).toEqual([`opacity ${FADE_IN}`]);
    await expect.poll(() => $(selector).getAnimations()).toEqual([]);
    await frames(2);
    expect([getComputedStyle($(selector)).opacity, $(selector).offsetHeight > 0]).toEqual([
      '1',
      true,
    ]);
    await steps[1](app);
    await expect
      .poll(() => changesOn(played, selector))
      .toEqual([`opacity ${FADE_IN}`, `opacity ${FADE_OUT}`]);
    await expect
      .poll(() => !!$(selector)?.checkVisibility({ visibilityProperty: true }))
      .toBe(false);
  });

  test.each(['tab panels', 'carousel', 'stepper'])('the %s cross-fade in place', async (name) => {
    const { app, steps, played } = await start(name);
    await steps[0](app);
    await expect
      .poll(() => changesOn(played, '.q-panel').sort())
      .toEqual([`opacity ${FADE_OUT}`, `opacity ${FADE_IN}`]);
    expect(getComputedStyle($('.q-panel')).transform).toBe('none');
    await expect.poll(() => document.querySelectorAll('.q-panel').length).toBe(1);
  });
}
