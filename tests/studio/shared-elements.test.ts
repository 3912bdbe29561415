import { expect, test } from 'vitest';
import { useDesk } from './support/desk.ts';
import { useStudio } from './support/studio.ts';

const openDesk = useDesk(useStudio({ viewport: { width: 1440, height: 900 } }), { quasar: true });

test('a shared element’s flight is picked, tuned and scrubbed, also beside an entrance', async () => {
  const studio = await openDesk();
  const copies = studio.app.locator(':popover-open');
  /** The widths of the boxes that are held in flight. */
  const widths = () =>
    studio.app.locator('body').evaluate(() => {
      const moved = document.getAnimations().filter(({ playState }) => playState === 'paused');
      return moved.map(({ effect }) => Math.round(effect.target.getBoundingClientRect().width));
    });
  await studio.goTo('/shop/#/photos');
  await studio.app.locator('.small[data-animate-state=done]').waitFor();
  await studio.clickOn('Pier');
  await expect.poll(() => studio.played().then(String)).toContain('Preset shared');
  await expect.poll(() => copies.count()).toBe(0);

  await studio.button('Pick').click();
  await studio.clickOn('The pier');
  await expect.poll(() => studio.motions().then(String)).toBe('position, size Preset shared');
  await studio.setDuration(1000);
  await studio.choose('Easing token', 'even');
  await expect.poll(studio.timeline).toEqual(['0 + 1000', '0 + 1000']);
  expect(await studio.ui.getByText('no CSS for').count()).toBe(0);
  await studio.scrubTo(10);
  expect(await widths()).toContain(140);
  await studio.setDuration(200);
  await expect.poll(widths).toContain(300);
  expect([await studio.button('Out').isDisabled(), await studio.editor()]).toEqual([
    true,
    expect.not.stringContaining('Shape this effect'),
  ]);
  await studio.button('Play').click();
  await expect.poll(() => copies.count()).toBe(0);

  await studio.clickOn('Quay');
  await expect.poll(studio.timeline).toEqual(['0 + 500']);
  await studio.rowsIn('Its motions').filter({ hasText: 'Preset shared' }).click();
  await expect.poll(studio.timeline).toEqual(['0 + 200', '0 + 200']);
});
