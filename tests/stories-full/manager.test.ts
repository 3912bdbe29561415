import type { Page } from 'playwright';
import { expect, test } from 'vitest';
import { useStorybook } from '../stories/story-viewer.ts';

const { visit } = useStorybook();
const wide = { viewport: { width: 1600, height: 900 } };

async function openStory(id: string, options = {}) {
  const { page, problems } = await visit(`?path=/story/${id}`, { ...wide, ...options });
  const preview = page.frameLocator('#storybook-preview-iframe');
  await preview.locator('#storybook-root :is(main, .scene)').waitFor();
  return { page, preview, problems };
}

async function choose(page: Page, menu: string, item: string) {
  await page.getByRole('button', { name: new RegExp(`^${menu}`) }).click();
  await page.getByRole('option', { name: item }).click();
}

const brightness = (el: Element) => Number(getComputedStyle(el).backgroundColor.match(/\d+/)[0]);

test('the Storybook opens on the introduction, whose links stay in the manager', async () => {
  const { page, problems } = await visit('', wide);
  await page.locator('#first-screen').waitFor({ state: 'detached' });
  await page.frameLocator('#storybook-preview-iframe').getByText('Get started').click();
  await expect.poll(() => page.url()).toContain('getting-started--getting-started');
  expect(problems).toEqual([]);
});

test('a page of the manual loads no axe, whose report has no panel there', async () => {
  const { page, preview } = await openStory('effects-gallery--gallery');
  const hasAxe = () => preview.locator('body').evaluate(() => 'axe' in window);
  const phase = () =>
    preview.locator('body').evaluate(() => window.__STORYBOOK_PREVIEW__.currentRender.phase);
  await expect.poll(phase).toBe('finished');
  expect(await hasAxe()).toBe(false);

  await preview.getByRole('link', { name: 'glideInUp', exact: true }).click();
  await page.getByRole('tab', { name: /Accessibility/ }).waitFor();
  await expect.poll(hasAxe).toBe(true);
});

test('the theme follows the system, until the toolbar sets Quasar and the manager', async () => {
  const { page, preview } = await openStory('getting-started--getting-started', {
    colorScheme: 'dark',
  });
  const body = preview.locator('body');
  await expect.poll(() => body.getAttribute('class')).toContain('body--dark');
  await expect.poll(() => page.locator('body').evaluate(brightness)).toBeLessThan(50);

  await choose(page, 'Colour scheme', 'Light');
  await expect.poll(() => body.getAttribute('class')).toContain('body--light');
  await expect.poll(() => page.locator('body').evaluate(brightness)).toBeGreaterThan(200);
});

test('reduced motion shows what was waiting below the fold', async () => {
  const { page, preview } = await openStory('introduction--introduction');
  const heading = preview.getByRole('heading', { name: 'Content is never lost' });
  const opacity = () => heading.evaluate((el) => getComputedStyle(el).opacity);
  expect(await opacity()).toBe('0');

  await choose(page, 'Motion preference', 'Reduced motion');
  await expect.poll(opacity).toBe('1');
});

test('RTL mirrors Quasar’s own styles', async () => {
  const { page, preview } = await openStory('recipes--list');
  const padding = () =>
    preview
      .locator('.q-item__section--avatar')
      .first()
      .evaluate((el) => getComputedStyle(el).paddingLeft);
  await expect.poll(padding).toBe('0px');

  await choose(page, 'Writing direction', 'RTL');
  await expect.poll(padding).toBe('16px');
});

test('slow motion slows an effect that starts later', async () => {
  const { page, preview } = await openStory('effects-gallery--gallery');
  await choose(page, 'Slow motion', '10× slower');
  const tile = preview.getByRole('button', { name: 'Play landing' });
  await tile.hover();

  const rates = () =>
    tile.evaluate((el) => el.getAnimations({ subtree: true }).map((each) => each.playbackRate));
  await expect.poll(rates).toEqual([0.1]);
});

test('the phone viewport narrows the preview', async () => {
  const { page, preview } = await openStory('introduction--introduction');
  await choose(page, 'Viewport', 'Phone');
  await expect.poll(() => preview.locator('body').evaluate(() => innerWidth)).toBe(375);
});

test('a recipe opens on its code', async () => {
  const { page } = await openStory('recipes--list');
  await expect
    .poll(() => page.getByRole('tabpanel').innerText())
    .toContain('<q-list v-animate-group');
});

test('a control changes both the effect and its code', async () => {
  const { page, preview } = await openStory('effects-entrances--fade-in');
  await page.locator('select[id$="duration"]').selectOption('slower');
  const duration = () =>
    preview.locator('.sample-card').evaluate((el) => getComputedStyle(el).animationDuration);
  await expect.poll(duration).toBe('3s');

  await page.getByRole('tab', { name: 'Code' }).click();
  await expect
    .poll(() => page.getByRole('tabpanel').innerText())
    .toContain(`v-animate="{ effect: 'fadeIn', duration: 'slower' }"`);
});

test('the Motion panel gives a drawer’s way in and its way out a row each', async () => {
  const { page } = await openStory('quasar-components--layout');
  await page.getByRole('tab', { name: /Motion/ }).click();
  const rows = () => page.getByRole('row', { name: /^Drawer/ }).allInnerTexts();
  await expect
    .poll(rows)
    .toEqual([
      expect.stringMatching(/300ms in.*traverse-large-area-open/s),
      expect.stringMatching(/250ms out.*traverse-large-area-close/s),
    ]);
});

test('the toolbar offers each scheme, and the Motion panel names the one that played', async () => {
  const { page } = await openStory('effects-presets--card');
  await page.getByRole('tab', { name: /Motion/ }).click();
  await choose(page, 'Motion scheme', 'productive');
  await expect
    .poll(() => page.getByRole('row', { name: /scheme productive/ }).allInnerTexts())
    .toEqual([expect.stringMatching(/240ms in.*preset card in the scheme productive/s)]);
});
