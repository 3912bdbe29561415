import { expect, test } from 'vitest';
import { cleanUp, mount, withoutAndWith } from '../support/app.ts';
import { durationsOn, playedOn, record } from '../support/record.ts';
import { scenes } from '../support/scenes.ts';
import { setAllTokens } from '../support/tokens.ts';

const TOKEN = 30_000;
const LAYERED = '@layer quasar { % }';

/** Takes a scene's first step under an app's stylesheet, and returns the times on `selector`. */
async function timesOf(scene: string, selector: string, within: string, except = []) {
  setAllTokens(TOKEN);
  const { template, state, steps } = scenes[scene];
  const app = await mount(template, { state, except, within });
  const played = record();
  await steps[0](app);
  await expect.poll(() => playedOn(played, selector)).not.toEqual([]);
  return durationsOn(played, selector);
}

const rules = [
  ['dialog', '.q-dialog__backdrop', 'transition: opacity 20s'],
  ['tab panels', '.q-panel', 'transition: transform 20s'],
  ['named transitions', '.q-by-scale', '--q-transition-duration: 20s'],
  ['circular progress', '.q-circular-progress__circle', 'transition-duration: 20s !important'],
  ['linear progress', '.q-linear-progress', '--q-linear-progress-speed: 20s !important'],
];

export function testLayers() {
  test.each(
    rules.flatMap((rule) => [
      ['outside the layers', ...rule, (css) => `${LAYERED} ${css}`],
      ['in a later layer', ...rule, (css) => `${LAYERED} @layer app { ${css} }`],
    ]),
  )(
    "an app's rule %s wins for the %s, as it does without the option",
    async (_place, scene, selector, declaration, place) => {
      const within = place(`${selector} { ${declaration} }`);
      const moving = `${selector}, .q-linear-progress__model`;
      const times = await withoutAndWith((except) => timesOf(scene, moving, within, except));
      expect(times).toEqual([[20_000], [20_000]]);
    },
  );

  test.each([
    LAYERED,
    '@media screen { @layer vendor { @layer quasar { % } } }',
    '.q-transition--flip-down-leave-to { color: red } % .q-transition--flip-down-leave-to { color: red }',
  ])('in `%s`, the parts follow the tokens', async (within) => {
    for (const [scene, selector] of rules) {
      const moving = `${selector}, .q-linear-progress__model`;
      expect(await timesOf(scene, moving, within)).toEqual([TOKEN]);
      await cleanUp();
    }
  });
}
