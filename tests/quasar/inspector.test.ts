import * as quasar from 'quasar';
import { expect, test, vi } from 'vitest';
import { Cascade } from '../../src/inspect/cascade.ts';
import { describeDriver, inspect } from '../../src/inspect/index.ts';
import { readPlay } from '../../src/inspect/read-play.ts';
import { quasarParts } from '../../src/quasar/index.ts';
import { defaultModel, presetOptions } from '../../src/tokens/index.ts';
import { frames, mount, onCleanUp, useQuasar } from './support/app.ts';
import { scenes } from './support/scenes.ts';
import { setDistinctTokens } from './support/tokens.ts';
import { tour, TOUR_TIMEOUT } from './support/tour.ts';

useQuasar(quasar, 'quasar');

/** What docs/quasar.md says is left. */
const isLeft = (scene, { effect }) => scene === 'morph' || effect === 'q-notif-progress';

/** For one frame before its exit, Quasar's flip goes from no transform to a turn of 0 degrees. */
const isUnseen = ({ keyframes: [from, to] }) =>
  from.transform === 'none' && /rotate3d\(.*, 0deg\)$/.test(to.transform);

/** The duration tokens that the inspector names for a play, itself or by way of its preset. */
function namedDurations({ driver, way }) {
  if (driver.kind === 'own') return [];
  if (driver.kind === 'token') return driver.tokens.map(({ name }) => name);
  const { duration, exitDuration = duration } = presetOptions(defaultModel)[driver.preset];
  return [way === 'leave' ? exitDuration : duration];
}

test(
  'for every part and both ways, the inspector names the token that played',
  async () => {
    // The tour sends each animation to its end as it notes it, so that is the moment to read it.
    const readings = new Map();
    const { finish } = Animation.prototype;
    const spy = vi.spyOn(Animation.prototype, 'finish').mockImplementation(function () {
      readings.set(this, readPlay(this, new Cascade()));
      finish.call(this);
    });
    const played = (await tour(() => setDistinctTokens(1)).finally(() => spy.mockRestore()))
      .map((each) => ({ ...each, ...readings.get(each.animation) }))
      .filter((each) => each.play && !isLeft(each.scene, each.play) && !isUnseen(each));

    const wrong = played
      .filter(({ play, tokens }) => !namedDurations(play).includes(tokens.duration))
      .map(
        ({ scene, what, tokens, play }) =>
          `${scene}: ${what} played ${tokens.duration}, not ${describeDriver(play.driver)}`,
      );
    expect(wrong).toEqual([]);
    const unseen = quasarParts.filter((part) => !played.some((each) => each.part === part));
    expect(unseen.map(({ name }) => name)).toEqual([]);
  },
  TOUR_TIMEOUT,
);

test.for([
  ['expansion item', 'Expansion item', 'traverse-medium-area-open', 'traverse-medium-area-close'],
  ['drawer', 'Drawer', 'traverse-large-area-open', 'traverse-large-area-close'],
  ['dialog', 'Dialog', 'preset dialog', 'preset dialog'],
])('the way in and the way out of the %s are listed apart', async ([scene, name, ...drivers]) => {
  const app = await mount(scenes[scene].template);
  setDistinctTokens(1);
  const inspector = inspect(document, { separates: ['way'] });
  onCleanUp(inspector.stop);
  const rows = () =>
    inspector
      .list()
      .filter(({ part, way }) => part === name && way)
      .map(({ way, driver }) => `${way} ${describeDriver(driver).split(',')[0]}`);

  const expected = [`enter ${drivers[0]}`, `leave ${drivers[1]}`];
  for (const [index, step] of scenes[scene].steps.entries()) {
    await step(app);
    await expect.poll(rows).toEqual(expected.slice(0, index + 1));
    document.getAnimations().forEach((each) => each.finish());
    await frames(2);
  }
});
