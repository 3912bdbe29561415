import { expect, test } from 'vitest';
import { useDesk } from './support/desk.ts';
import { useStudio } from './support/studio.ts';

const browser = useStudio({ viewport: { width: 1440, height: 900 } });
const openDesk = useDesk(browser, { quasar: true, onDemand: true });

test("a route's pattern and a panel's are picked, tuned and scrubbed", async () => {
  const studio = await openDesk();
  await studio.goTo('/shop/#/plans');
  await expect.poll(() => studio.played().then(String)).toContain('Preset shared-axis-z');
  for (const season of ['Autumn', 'Spring']) {
    await studio.clickOn(season);
    await expect
      .poll(() => studio.app.locator('.q-panel').allInnerTexts())
      .toEqual([`${season} plans`]);
  }
  await expect.poll(() => studio.played().then(String)).toContain('Preset shared-axis-x');

  await studio.button('Pick').click();
  await studio.clickOn('Spring plans');
  await expect.poll(() => studio.motions().then(String)).toContain('Preset shared-axis-x');
  await studio.setDuration(1300);
  await expect.poll(studio.timeline).toEqual(['90 + 1300']);
  await studio.scrubTo(0);
  expect(await studio.styleOf('.q-panel', 'transform')).toBe('matrix(1, 0, 0, 1, 30, 0)');

  await studio.rowsIn('It is inside').filter({ hasText: 'Preset shared-axis-z' }).click();
  await studio.setDuration(1500);
  await expect.poll(studio.timeline).toEqual(['0 + 1500']);
  await studio.scrubTo(0);
  expect(await studio.styleOf('.q-page', 'scale')).toBe('0.8');
});
