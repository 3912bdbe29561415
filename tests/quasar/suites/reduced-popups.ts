import { setMotion } from 'quasar-app-extension-animate';
import { describe, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { $, frames, mount, onCleanUp } from '../support/app.ts';
import { playedOn, recordEnds } from '../support/record.ts';
import { scenes } from '../support/scenes.ts';
import { setAllTokens, setDurations } from '../support/tokens.ts';

const DIALOG = ['.q-dialog__inner', '.q-dialog__backdrop'];

async function preferReducedMotion() {
  onCleanUp(() => commands.emulateMedia({ reducedMotion: 'no-preference' }));
  await commands.emulateMedia({ reducedMotion: 'reduce' });
}

export function testReducedPopups() {
  describe.each([
    ["the system's setting", preferReducedMotion, ['dialog', 'menu']],
    ["setMotion('reduce')", () => setMotion('reduce')],
  ])('with %s', (_name, reduce, only) => {
    test.each(
      [
        ['dialog', DIALOG],
        ['menu', ['.q-menu']],
        ['sheet', DIALOG],
        ['dialog by a named transition', DIALOG],
        ['tooltip', ['.q-tooltip']],
        ['notification with a countdown', ['.q-notification']],
      ].filter(([scene]) => only?.includes(scene) ?? true),
    )('a %s only fades, in and out, and plays that whole', async (scene, selectors) => {
      setAllTokens(60_000);
      setDurations({ 'simple-fade-in': 500, 'simple-fade-out': 400 });
      await reduce();
      const { template, steps } = scenes[scene];
      const app = await mount(template);
      const { played, cut } = recordEnds();
      await steps[0](app);
      await expect.poll(() => $(selectors[0]) && !$('[class*="-enter-"]')).toBe(true);
      await frames(2);
      await steps[1](app);
      await expect.poll(() => $(selectors[0])).toBeNull();

      for (const selector of selectors) {
        expect(
          playedOn(played, selector).map(({ properties, duration }) => `${properties} ${duration}`),
        ).toEqual(['opacity 500', 'opacity 400']);
      }
      expect(cut.filter((what) => what.includes('opacity'))).toEqual([]);
    });
  });
}
