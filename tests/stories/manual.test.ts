import { readFile } from 'node:fs/promises';
import { describe, expect, test } from 'vitest';
import { effects } from '../../src/tokens/effects.ts';
import { docsPages, entries, labelled, stories } from './story-index.ts';
import { desktop, useStorybook } from './story-viewer.ts';

const { visit } = useStorybook();
const withClipboard = { ...desktop, permissions: ['clipboard-read', 'clipboard-write'] };
const storyPath = (id: string) => `iframe.html?id=${id}&globals=a11y.manual:!true`;

test.for(labelled(docsPages))('%s shows all its stories and logs nothing', async ([, id]) => {
  const { title } = entries.find((entry) => entry.id === id);
  const { page, problems } = await visit(`iframe.html?viewMode=docs&id=${id}`);
  const count = stories.filter((story) => story.title === title).length;

  await expect
    .poll(() => page.locator('.sb-story [data-v-app]').count())
    .toBeGreaterThanOrEqual(count);
  expect(problems).toEqual([]);
});

test('every link between pages leads to a story', async () => {
  const { page } = await visit('iframe.html');
  const targets = new Set<string>();
  for (const { id } of stories.filter(({ tags }) => tags?.includes('page'))) {
    await page.goto(new URL(storyPath(id), page.url()).href);
    await page.locator('#storybook-root > *').first().waitFor();
    const links = await page.$$eval('a[href*="?path="]', (all) => all.map((link) => link.href));
    for (const link of links) targets.add(link.split('/').at(-1));
  }

  expect(targets.size).toBeGreaterThan(effects.length);
  expect([...targets].filter((id) => !entries.some((entry) => entry.id === id))).toEqual([]);
});

test('scrolling through the introduction shows all that was waiting', async () => {
  const { page, problems } = await visit(storyPath('introduction--introduction'));
  const waiting = page.locator('[data-animate-state="waiting"]');
  await expect.poll(() => waiting.count()).toBeGreaterThan(20);

  await expect
    .poll(async () => {
      await page.evaluate(() => {
        const next = document.querySelector('[data-animate-state="waiting"]');
        next?.scrollIntoView({ block: 'center' });
      });
      return page.locator('[data-animate-state]:not([data-animate-state="done"])').count();
    })
    .toBe(0);
  expect(problems).toEqual([]);
});

describe('the gallery', () => {
  const gallery = storyPath('effects-gallery--gallery');

  test('narrows to the effects that match every word, and says when none does', async () => {
    const { page } = await visit(gallery);
    const names = () => page.locator('.tile a').allInnerTexts();

    await page.getByLabel('Search effects').fill('zoom up');
    await expect.poll(names).toEqual(['zoomInUp', 'zoomOutUp']);
    await page.getByRole('button', { name: 'Exits' }).click();
    await expect.poll(names).toEqual(['zoomOutUp']);
    await page.getByLabel('Search effects').fill('teleport');
    await page.getByText('No effect matches').waitFor();
    expect(await names()).toEqual([]);
  });

  test.for(['hover', 'focus', 'tap'] as const)('plays on %s, and then rests', async (gesture) => {
    const { page } = await visit(gallery, { ...desktop, hasTouch: gesture === 'tap' });
    const tile = page.getByRole('button', { name: 'Play zoomOut', exact: true });
    await tile.evaluate((el) =>
      el.addEventListener('animationstart', (event) => (el.dataset.played = event.animationName)),
    );

    await tile[gesture]();
    await expect.poll(() => tile.getAttribute('data-played')).toBe('zoomOut');
    await expect.poll(() => tile.locator('svg:not([data-animate-state])').isVisible()).toBe(true);
  });

  test('copies a snippet', async () => {
    const { page } = await visit(gallery, withClipboard);
    await page.getByRole('button', { name: 'Copy blurIn' }).click();
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toBe(`<div v-animate="'blurIn'">…</div>`);
  });
});

test('"Show code" gives each recipe as a whole file that imports only public packages', async () => {
  const { page } = await visit('iframe.html?viewMode=docs&id=recipes--overview');
  const recipes = stories.filter(({ title }) => title === 'Recipes');
  const storiesFile = new URL('../../src/stories/recipes/recipes.stories.ts', import.meta.url);
  const rawImports = (await readFile(storiesFile, 'utf8')).matchAll(/'(.+\.vue)\?raw'/g);
  const files = await Promise.all(
    [...rawImports].map(async ([, file]) =>
      (await readFile(new URL(file, storiesFile), 'utf8')).trim(),
    ),
  );

  const shown: string[] = [];
  for (const { id } of recipes) {
    const block = page.locator(`[id$="anchor--${id}"]`).last();
    await block.getByText('Show code').click();
    await block.locator('pre .token').first().waitFor();
    shown.push((await block.locator('pre').first().textContent()).trim());
  }

  expect(shown.toSorted()).toEqual(files.toSorted());
  const imported = new Set(shown.join().match(/(?<=from ')[^']+/g));
  expect([...imported].toSorted()).toEqual(['quasar-app-extension-animate', 'vue']);
});
