import * as quasar from 'quasar';
import { expect, test } from 'vitest';
import upgrading from '../../docs/upgrading.md?raw';
import { compositingFailures } from '../browser/support/compositing.ts';
import { $, afterTimers, cleanUp, frames, mount, useQuasar } from './support/app.ts';
import { playedOn, record } from './support/record.ts';
import { scenes } from './support/scenes.ts';
import { setAllTokens } from './support/tokens.ts';

useQuasar(quasar, 'quasar');

const POPUPS = {
  dialog: ['dialog', '.q-dialog__inner'],
  sheet: ['sheet', '.q-dialog__inner'],
  menu: ['menu', '.q-menu'],
  tooltip: ['tooltip', '.q-tooltip'],
  notification: ['notification with a countdown', '.q-notification'],
};
const PARTS = { ...POPUPS, drawer: ['drawer', '.q-drawer'] };

async function comeToRest(selector: string) {
  await expect.poll(() => !!$(selector) && !$('[class*="-enter-from"]')).toBe(true);
  await frames(2);
  $(selector)
    .parentElement.getAnimations({ subtree: true })
    .filter((each) => each.transitionProperty)
    .forEach((each) => each.finish());
  await expect.poll(() => $('[class*="-enter-active"]')).toBeNull();
  // Until Quasar's timer for the entrance has run out, an exit would hurry.
  await afterTimers(300);
}

/** How much of a part shows, some ms into its entrance and into its exit, in percent. */
async function shownAt(name: string, except: false | string[], moments: number[]) {
  const [scene, selector] = PARTS[name];
  const { template, steps } = scenes[scene];
  const app = await mount(template, { except });
  const shown = [];
  record(({ animation, target, properties }) => {
    const property = /sheet|drawer/.test(name) ? 'transform' : 'opacity';
    if (!target.matches(selector) || properties[0] !== property) return;
    // A copy of its timing, since Quasar's timer may not wait for a busy page.
    const copy = new Animation(new KeyframeEffect(null, null, animation.effect.getTiming()));
    copy.effect.updateTiming({ fill: 'both' });
    copy.currentTime = moments[shown.length];
    const { progress } = copy.effect.getComputedTiming();
    shown.push(Math.round(100 * (shown.length ? 1 - progress : progress)));
  });
  await steps[0](app);
  await expect.poll(() => shown.length).toBe(1);
  await comeToRest(selector);
  await steps[1](app);
  await expect.poll(() => shown.length).toBe(2);
  await cleanUp();
  return shown;
}

test('each popup and the drawer show as much, beside plain Quasar, as the upgrading page says', async () => {
  const rows = [];
  // Plain Quasar comes first, since Notify stays on the tokens once any app has had the option.
  for (const except of [false, []]) {
    for (const [index, name] of Object.keys(PARTS).entries()) {
      (rows[index] ??= [name]).push(await shownAt(name, except, [50, 140]));
    }
  }
  const seen = rows.map(
    ([name, plain, ours]) => `${name} ${[plain[0], ours[0], plain[1], ours[1]].join('% ')}%`,
  );
  const written = upgrading
    .split('\n')
    .map((line) => line.toLowerCase().replace(/[| ]+/g, ' ').trim())
    .filter((line) => /^\w+( \d+%){4}$/.test(line));
  expect(seen).toEqual(written);
  expect(rows[0][2][1], 'a closing dialog').toBeLessThanOrEqual(25);
}, 90_000);

test.each(Object.entries(POPUPS))(
  'the exit of a %s runs on the compositor',
  async (_name, [scene, selector]) => {
    setAllTokens(2000);
    const { template, steps } = scenes[scene];
    const app = await mount(template);
    await steps[0](app);
    await comeToRest(selector);
    const failures = await compositingFailures(selector.slice(1), async () => {
      const played = record();
      await steps[1](app);
      await expect.poll(() => playedOn(played, selector)).not.toEqual([]);
      await frames(4);
    });
    expect(failures).toEqual([]);
  },
);
