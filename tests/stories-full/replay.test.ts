import { expect, test } from 'vitest';
import { desktop, useStorybook, withoutAxe } from '../stories/story-viewer.ts';

const { visit, createViewer } = useStorybook();
const show = createViewer(desktop, withoutAxe);

test.for(['recipes--route', 'app-motion-pages--router-view', 'app-motion-transitions--routes'])(
  'Replay plays the change of page of %s, each time',
  async (id) => {
    const { page } = await show(id);
    await page.evaluate(() => {
      window.ways = new Set();
      new MutationObserver((changes) => {
        for (const { target } of changes) {
          const [, way] = /motion-page-(leave|enter)-active/.exec(target.className) ?? [];
          if (way && target.isConnected && target.getAnimations().length) window.ways.add(way);
        }
      }).observe(document.body, { subtree: true, attributeFilter: ['class'] });
    });

    for (let time = 0; time < 2; time++) {
      await page.getByRole('button', { name: 'Replay' }).click();
      await expect.poll(() => page.evaluate(() => [...window.ways])).toEqual(['leave', 'enter']);
      await page.locator('.motion-page-enter-active').waitFor({ state: 'detached' });
      await page.evaluate(() => window.ways.clear());
    }
  },
);

test('on a docs page, Replay covers no part of a story', async () => {
  const { page } = await visit('iframe.html?viewMode=docs&id=app-motion-lists--overview');
  const stage = page.locator('.stage:has(.q-table)').first();
  await stage.waitFor();
  const [replay, scene] = await stage
    .locator('.replay, .scene')
    .evaluateAll((all) => all.map((el) => el.getBoundingClientRect().toJSON()));
  expect(replay.bottom).toBeLessThanOrEqual(scene.top);
});
