import { expect, test } from 'vitest';
import { storybookUrl } from '../stories/story-index.ts';
import { desktop, phone, useStorybook } from '../stories/story-viewer.ts';

const { newPage } = useStorybook();

/** Opens the Storybook, and lets no script arrive until `loadScripts` is called. */
async function openSlowly(path = '', options = desktop) {
  const { page, problems } = await newPage(options);
  const { promise, resolve: loadScripts } = Promise.withResolvers();
  await page.route('**/*.js', (route) => promise.then(() => route.fallback()));
  await page.addInitScript(() =>
    addEventListener('animationstart', ({ target }) => (target.hasEntered = true)),
  );
  await page.goto(`${storybookUrl}/${path}`, { waitUntil: 'commit' });
  await page.locator('#root').waitFor({ state: 'attached' });
  return {
    page,
    problems,
    loadScripts,
    frame: page.locator('#first-screen'),
    early: page.frameLocator('#first-screen'),
    preview: page.frameLocator('#storybook-preview-iframe'),
  };
}

async function look(headline) {
  await headline.waitFor();
  const style = await headline.evaluate(async (el) => {
    el.getBoundingClientRect();
    await document.fonts.ready;
    const { color, opacity, fontFamily } = getComputedStyle(el);
    return { color, opacity, fontFamily, hasEntered: !!el.hasEntered };
  });
  return { ...style, box: await headline.boundingBox(), text: await headline.innerText() };
}

test.for([
  ['a desktop', desktop],
  ['a dark phone', { ...phone, colorScheme: 'dark' }],
])(
  'on %s the headline shows before any script, and the story takes over in its place',
  async ([, options]) => {
    const { frame, early, preview, loadScripts, problems } = await openSlowly('', options);
    const before = await look(early.locator('h1'));
    expect(before).toMatchObject({ opacity: '1', text: 'Make it all\nmove as one.' });

    loadScripts();
    await frame.waitFor({ state: 'detached' });
    const art = preview.locator('.trail i').first();
    await expect.poll(() => art.evaluate((el) => el.hasEntered)).toBe(true);
    expect(await look(preview.locator('#storybook-root h1'))).toEqual(before);
    expect(problems).toEqual([]);
  },
);

test('its links work before any script', async () => {
  const { page, early } = await openSlowly();
  await early.getByRole('link', { name: 'Get started' }).click({ noWaitAfter: true });
  await expect.poll(() => page.url()).toContain('?path=/story/getting-started--getting-started');
});

test('a link to another page doesn’t show it', async () => {
  const { page, frame } = await openSlowly('?path=/story/recipes--list');
  await page.waitForFunction(() => document.readyState !== 'loading');
  expect(await frame.count()).toBe(0);
});

test('it gives way to the error of a story that can’t load', async () => {
  const { page, frame, preview, loadScripts } = await openSlowly();
  await frame.waitFor();
  await page.route('**/introduction.stories-*.js', (route) => route.abort());
  loadScripts();
  await frame.waitFor({ state: 'detached' });
  await preview.locator('.sb-errordisplay').waitFor();
});
