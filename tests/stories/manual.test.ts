import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { effects } from '../../src/tokens/effects/effects.ts';
import { entries, stories } from './story-index.ts';
import { desktop, storyPath, useStorybook, withoutAxe } from './story-viewer.ts';

const { visit, createViewer } = useStorybook();
const show = createViewer(desktop, withoutAxe);

test('every link between pages leads to a story', async () => {
  const targets = new Set<string>();
  for (const { id } of stories.filter(({ tags }) => tags?.includes('page'))) {
    const { page } = await show(id);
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

test.for(['durations', 'easings', 'distances', 'stagger-steps'])(
  'the %s that the styles hold are the defaults, so none is marked',
  async (name) => {
    const { page } = await show(`foundations--${name}`);
    expect(await page.locator('.token-card').count()).toBeGreaterThan(2);
    expect(await page.locator('.change-badge').count()).toBe(0);
  },
);

test('a filmstrip fills its page, times its frames, and names its effect and curve', async () => {
  const { page } = await show('filmstrips-effects--glide-in-up');
  expect(await page.locator('.moment b').allInnerTexts()).toEqual(
    [0, 44, 96, 148, 224, 296, 360, 400].map((ms) => `${ms}ms`),
  );
  expect(await page.locator('.fact-list dd').allInnerTexts()).toEqual([
    'glideInUp',
    '400ms',
    expect.stringMatching(/^decelerate · cubic-bezier\(/),
  ]);
  const { width, height } = await page.locator('.filmstrip').boundingBox();
  expect((width * height) / (desktop.viewport.width * desktop.viewport.height)).toBeGreaterThan(
    0.6,
  );
});

test('"Show code" gives each recipe as a whole file that imports only public packages', async () => {
  const { page } = await visit('iframe.html?viewMode=docs&id=recipes--overview');
  const recipes = stories.filter(({ title }) => title === 'Recipes');
  const storiesFile = new URL('../../src/stories/recipes/recipes.stories.ts', import.meta.url);
  const rawImports = (await readFile(storiesFile, 'utf8')).matchAll(/'(.+\.vue)\?raw'/g);
  const files = await Promise.all(
    [...[...rawImports].map(([, file]) => file), './published.tokens.json'].map(async (file) =>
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
