import { setReducedMotion } from 'quasar-app-extension-animate';
import { expect, test } from 'vitest';
import css from './mixin.scss?inline';
import { $, mount } from './page.ts';

/** Mounts a tile that has the mixin `motion-transition`, and gives what reads its times. */
export function mountTile(scheme = '') {
  mount(`<div data-motion-scheme="${scheme}"><p id="tile" /></div>`, { css });
  return (pseudo?: string) => {
    const { transitionDuration, transitionDelay } = getComputedStyle($('#tile'), pseudo);
    return [transitionDuration, transitionDelay].map((list) =>
      list.split(', ').map(parseFloat).filter(Boolean),
    );
  };
}

export function testReducedMixin(reduce: () => unknown) {
  test("the Sass mixin's transition is off, also on a pseudo-element", async () => {
    const times = mountTile();
    await reduce();
    expect([times(), times('::before')]).toEqual([
      [[], []],
      [[], []],
    ]);
  });

  test("with 'fade', the Sass mixin fades opacity alone, by the scheme's time", async () => {
    const times = mountTile('productive');
    setReducedMotion('fade');
    await reduce();
    expect([times(), times('::before')]).toEqual([
      [[0.11], []],
      [[], []],
    ]);
    expect(getComputedStyle($('#tile')).transitionProperty).toMatch(/^opacity/);
  });
}
