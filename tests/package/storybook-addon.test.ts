import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FrameLocator, Page } from 'playwright';
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test, vi } from 'vitest';
import { renderStory } from '../support/render-story.ts';
import { checkFailures, runVitest } from './storybook-runners.ts';
import { appIn } from './support/example.ts';
import { repository } from './support/pack.ts';
import { firstRun, opacityOf, styleOf, useBrowser } from './support/page.ts';
import { npmInstall, run } from './support/run.ts';
import { serve, startServer } from './support/serve.ts';
import { tokenFile } from './support/token-file.ts';

const newPage = useBrowser();
const team = appIn(join(inject('folders').scratch, 'storybook-team'));
const cli = team.path('node_modules/storybook/dist/bin/dispatcher.js');
const TOKENS = 'src/brand.motion.tokens.json';

const LIFT = 'Rises off the <b>shelf</b>.';

const versionOf = (name: string) =>
  JSON.parse(readFileSync(join(repository, 'node_modules', name, 'package.json'), 'utf8')).version;
const asWeHaveThem = (...names: string[]) => names.map((name) => `${name}@${versionOf(name)}`);

beforeAll(async () => {
  vi.stubEnv('STORYBOOK_DISABLE_TELEMETRY', '1');
  cpSync(join(import.meta.dirname, 'storybook-team'), team.dir, { recursive: true });
  team.write('package.json', '{ "private": true, "type": "module" }');
  await npmInstall(
    team.dir,
    inject('folders').tarball,
    `@storybook/addon-vitest@${versionOf('storybook')}`,
    ...asWeHaveThem('storybook', '@storybook/vue3-vite', '@storybook/addon-a11y', 'typescript'),
    ...asWeHaveThem('vite', '@vitejs/plugin-vue', 'vitest', '@vitest/browser-playwright'),
    ...asWeHaveThem('playwright', 'vue', '@vue/compiler-dom', '@vue/compiler-sfc', '@vue/shared'),
  );
});

async function build(name: string) {
  await run(team.dir, process.execPath, cli, 'build', '--quiet', '--output-dir', name);
  return serve(team.path(name));
}

const indexOf = async (url: string) =>
  Object.values((await (await fetch(`${url}index.json`)).json()).entries);
const idsOf = async (url: string) => (await indexOf(url)).map(({ id }) => id);

/** Opens the preview by itself, as a screenshot runner does. `show` gives a story's faults. */
async function openPreview(url: string) {
  const { page, complaints } = await newPage();
  page.setDefaultTimeout(90_000);
  await page.goto(`${url}iframe.html`);
  await page.waitForFunction(() => window.__STORYBOOK_PREVIEW__?.storyStoreValue);
  const show = (storyId: string) => page.evaluate(renderStory, { storyId, runsAxe: true });
  return { page, complaints, show };
}

async function openManager(url: string, id: string) {
  const { page } = await newPage({ viewport: { width: 1500, height: 900 } });
  page.setDefaultTimeout(90_000);
  await page.goto(`${url}?path=/story/${id}`);
  return { page, preview: page.frameLocator('#storybook-preview-iframe') };
}

const marks = (page: Page) => page.locator('.token-card h3:has(.change-badge)').allInnerTexts();
const fact = (page: Page, name: string) => page.locator(`[data-fact="${name}"] dd`).innerText();

async function expectTeaserPasses(url: string, section = 'motion', duration = 730) {
  const { page, show, complaints } = await openPreview(url);
  expect(await show(`${section}-effects-presets--teaser`)).toEqual([]);
  expect((await firstRun(page, '.members > *')).duration).toBe(duration);
  expect(await fact(page, 'Duration')).toBe(`reveal · ${duration}ms`);
  expect(await page.locator('.code-block pre').innerText()).toContain(`v-animate="'teaser'"`);
  expect(complaints).toEqual([]);
}

async function filmstripOf(url: string) {
  const { page, show } = await openPreview(url);
  expect(await show('motion-filmstrips-presets--teaser')).toEqual([]);
  return (await page.locator('.filmstrip').screenshot()).toString('base64');
}

/** Opens the Studio on one of the team's stories, and changes the duration of their preset. */
async function tuneTeaser(url: string): Promise<FrameLocator> {
  const { page, preview } = await openManager(url, 'motion-preset-studio--preset-studio');
  const studio = preview.frameLocator('iframe');
  await studio.getByRole('navigation').getByTitle('teaser', { exact: true }).click();
  await studio.getByRole('button', { name: 'Stories' }).click();
  await studio.getByRole('combobox', { name: 'Story' }).click();
  await page.keyboard.type('Shop/Teaser');
  await studio.getByRole('option', { name: 'Shop/Teaser' }).click();
  await studio.frameLocator('iframe').getByText('Plums').waitFor();
  await studio.getByText('1 element', { exact: true }).waitFor();
  expect(await page.getByRole('tab', { name: 'Controls' }).isVisible()).toBe(false);
  await studio.locator('input[aria-label="Duration in ms"]').fill('1230');
  await expect
    .poll(() => studio.locator('.timeline li .times').allInnerTexts())
    .toEqual(['0 + 1230']);
  return studio;
}

describe('a static build, with neither Quasar nor Sass', () => {
  let server: Awaited<ReturnType<typeof serve>>;
  beforeAll(async () => void (server = await build('static')));
  afterAll(() => server?.close());

  test('has the Motion section after the team’s own stories', async () => {
    expect(
      ['quasar', 'sass'].filter((name) => existsSync(team.path(`node_modules/${name}`))),
    ).toEqual([]);
    expect([...new Set((await indexOf(server.url)).map(({ title }) => title))]).toEqual([
      'Shop',
      'Till',
      'Motion/Foundations',
      'Motion/Effects/Gallery',
      'Motion/Effects/Presets',
      'Motion/Effects/Entrances',
      'Motion/Effects/Exits',
      'Motion/Stagger/Patterns',
      'Motion/Preset Studio',
      'Motion/Filmstrips/Presets',
      'Motion/Filmstrips/Effects',
      'Motion/Filmstrips/Patterns',
    ]);
  });

  test('plays the team’s preset for its own duration', () => expectTeaserPasses(server.url));

  test('has a story that passes and a filmstrip for each way of the team’s effects, and for no other', async () => {
    const { page, show, complaints } = await openPreview(server.url);
    const ids = (await idsOf(server.url)).filter((id) => /(entrances|exits|effects)--/.test(id));
    const names = ['lift', 'swing-open', 'tuck'];
    expect(ids).toEqual([
      ...names.map((name) => `motion-effects-entrances--${name}-in`),
      ...names.map((name) => `motion-effects-exits--${name}-out`),
      ...names.flatMap((name) =>
        ['in', 'out'].map((way) => `motion-filmstrips-effects--${name}-${way}`),
      ),
    ]);
    for (const id of ids) expect(await show(id), id).toEqual([]);

    await show('motion-effects-exits--lift-out');
    await page.getByText(LIFT).waitFor();
    await show('motion-filmstrips-effects--lift-in');
    await page.getByText(LIFT).waitFor();
    const first = '.frame:first-child .members i';
    expect([await styleOf(page, first, 'translate'), await styleOf(page, first, 'scale')]).toEqual([
      '0px 12px',
      '0.92',
    ]);
    expect(complaints).toEqual([]);
  });

  test('starts the gallery with the team’s effects, whose tiles lead to their stories', async () => {
    const { page, preview } = await openManager(server.url, 'motion-effects-gallery--gallery');
    const tile = preview.locator('.tile').first();
    await tile.getByText(LIFT).waitFor();
    await expect
      .poll(() => tile.locator('.cell i').first().getAttribute('style'))
      .toContain('scale: 0.92');
    expect(await preview.locator('.tile a').allInnerTexts()).toEqual(
      ['lift', 'swing-open', 'tuck'].flatMap((name) => [`${name}In`, `${name}Out`]),
    );
    await preview.getByRole('link', { name: 'swing-openOut' }).click();
    await page.waitForURL(/motion-effects-exits--swing-open-out/);
  });

  test('has the team’s scheme in the toolbar, for its own stories too, and in Foundations', async () => {
    const { page, preview } = await openManager(server.url, 'motion-foundations--schemes');
    await preview.getByText('For the checkout.').waitFor();
    const cells = preview.locator('[data-row="duration reveal"] td');
    expect(await cells.last().innerText()).toBe('120ms');

    const [own] = await idsOf(server.url);
    await page.goto(`${server.url}?path=/story/${own}`);
    await page.getByRole('button', { name: /^Motion scheme/ }).click();
    await page.getByRole('option', { name: 'quiet' }).click();
    const reveal = () =>
      preview
        .locator('#storybook-root')
        .evaluate((el) => getComputedStyle(el).getPropertyValue('--motion-duration-reveal'));
    await expect.poll(reveal).toMatch(/^(120ms|0?\.12s)$/);
  });

  test('marks the tokens that differ, and leaves the team’s styles alone afterwards', async () => {
    const { page, show } = await openPreview(server.url);
    const look = () =>
      page.locator('.ui-card').evaluate((el) => {
        const { color, font, border, background, boxSizing } = getComputedStyle(el);
        return { color, font, border, background, boxSizing };
      });
    await show('shop--teaser');
    const before = await look();
    expect(before).toMatchObject({ color: 'rgb(0, 51, 0)', font: '18px serif' });

    expect(await show('motion-foundations--durations')).toEqual([]);
    expect(await marks(page)).toEqual(['fast changed', 'reveal added']);
    await page.getByText('For </script> teasers.').waitFor();
    expect(await show('motion-foundations--easings')).toEqual([]);
    expect(await marks(page)).toEqual(['brand added', 'ticks added']);
    await page.getByRole('heading', { name: 'Steps and points' }).waitFor();

    await show('shop--teaser');
    expect(await look()).toEqual(before);
  });

  test('settles a team’s story for a screenshot runner', async () => {
    const { page, show } = await openPreview(server.url);
    expect(await show('shop--offers')).toEqual([]);
    expect([await opacityOf(page, '.slow'), await opacityOf(page, '.below')]).toEqual([1, 1]);
  });

  test('checks a reader’s story unfaded, lets it play on, and gives it the toolbar', async () => {
    const { page, preview } = await openManager(server.url, 'shop--offers');
    await page.getByRole('tab', { name: /Accessibility/ }).click();
    await page.getByText('No accessibility violations found').waitFor();
    const rates = () =>
      preview
        .locator('.slow')
        .evaluate((el) => el.getAnimations().map((each) => each.playbackRate));
    const below = () => preview.locator('.below').evaluate((el) => getComputedStyle(el).opacity);
    await expect.poll(below).toBe('0');

    await page.getByRole('button', { name: /^Slow motion/ }).click();
    await page.getByRole('option', { name: '4× slower' }).click();
    await expect.poll(rates).toEqual([0.25]);
    await page.getByRole('button', { name: /^Motion preference/ }).click();
    await page.getByRole('option', { name: 'Reduced motion' }).click();
    await expect.poll(rates).toEqual([]);
    await expect.poll(below).toBe('1');
  });

  test('lists what played in the Motion panel, and leaves a refused story on the page', async () => {
    const { page, preview } = await openManager(server.url, 'till--own-on-click');
    await page.getByRole('tab', { name: /Motion/ }).click();
    const rows = () =>
      page.getByRole('table', { name: 'What played' }).locator('tbody').innerText();
    await expect.poll(rows).toMatch(/“Two pounds”.*730ms.*Own value.*src\/PriceTag\.vue/s);
    await preview.getByText('Two pounds').waitFor();

    await page.locator('#storybook-explorer-tree').getByText('Tokens On Click').click();
    await expect.poll(rows).toMatch(/“Two pounds”.*730ms.*On tokens.*reveal, brand/s);
    await page.getByText('1 of 1 on the tokens').waitFor();
  });

  test('has a Studio that tunes a team’s story, and exports', async () => {
    const studio = await tuneTeaser(server.url);
    expect(await studio.getByRole('button', { name: 'Save', exact: true }).count()).toBe(0);
    await studio.getByRole('button', { name: 'Export' }).click();
    await expect.poll(() => studio.getByRole('dialog').innerText()).toContain('1230');
  });
});

test(
  'Storybook’s Vitest addon fails only what the check refuses',
  { timeout: 600_000 },
  async () => {
    const { passed, failures } = await runVitest(team);
    expect(failures).toEqual(checkFailures);
    expect(passed).toEqual(
      expect.arrayContaining(['teaser', 'liftIn', 'tuckOut', 'Offers', 'TokensOnClick']),
    );
  },
);

describe('`storybook dev`', () => {
  let server: Awaited<ReturnType<typeof startServer>>;
  beforeAll(async () => {
    const flags = ['--ci', '--no-version-updates', '--host', '127.0.0.1'];
    server = await startServer(team.dir, (port) => [cli, 'dev', '--port', port, ...flags]);
  });
  afterAll(() => server?.close());

  test('plays the team’s preset for its own duration', () => expectTeaserPasses(server.url));

  test('shoots the same filmstrip each time, and another once the curve has changed', async () => {
    const before = await filmstripOf(server.url);
    expect(await filmstripOf(server.url)).toBe(before);

    const { page, show } = await openPreview(server.url);
    await show('motion-filmstrips-presets--teaser');
    team.write(TOKENS, team.read(TOKENS).replace('[0.1, 0.9, 0.2, 1]', '[0.1, 0.7, 0.2, 1]'));
    await expect.poll(() => fact(page, 'Curve')).toContain('0.1, 0.7, 0.2, 1');
    expect(await filmstripOf(server.url)).not.toBe(before);
  });

  test('adds the stories of a new token file, outlives a broken one, and removes them', async () => {
    const file = 'src/sale.motion.tokens.json';
    const { page, preview } = await openManager(server.url, 'motion-effects-presets--teaser');
    await preview.locator('.members').waitFor();

    team.write(file, '{ "duration": ');
    await expect.poll(server.output).toContain('sale.motion.tokens.json');
    team.write(file, tokenFile({ sale: 910 }, { banner: { effect: 'wipeIn', duration: 'sale' } }));
    await page.locator('#storybook-explorer-tree').getByText('banner', { exact: true }).click();
    await preview.getByText('sale · 910ms').waitFor();
    expect(await idsOf(server.url)).toContain('motion-filmstrips-presets--banner');

    team.remove(file);
    await expect.poll(() => idsOf(server.url)).not.toContain('motion-effects-presets--banner');
  });

  test('adds the stories of a new effect, which play it, and removes them', async () => {
    const file = 'src/peek.motion.tokens.json';
    const effects = { peek: { y: 40, $description: 'Peeks over the edge.' } };
    const { page, preview } = await openManager(server.url, 'motion-effects-entrances--lift-in');
    await preview.locator('.sample-card').waitFor();

    team.write(
      file,
      JSON.stringify({ $extensions: { 'quasar-app-extension-animate': { version: 4, effects } } }),
    );
    await page.locator('#storybook-explorer-tree').getByText('peekIn', { exact: true }).click();
    await preview.getByText('Peeks over the edge.').waitFor();
    const { show } = await openPreview(server.url);
    expect(await show('motion-effects-entrances--peek-in')).toEqual([]);

    team.remove(file);
    await expect.poll(() => idsOf(server.url)).not.toContain('motion-effects-entrances--peek-in');
  });

  test('has a Studio that saves', async () => {
    const studio = await tuneTeaser(server.url);
    await studio.getByRole('button', { name: 'Save', exact: true }).click();
    await studio.getByRole('dialog').getByLabel('Changed lines').waitFor();
    await studio.getByRole('dialog').getByRole('button', { name: 'Save', exact: true }).click();
    await expect.poll(() => team.read('src/studio.motion.tokens.json')).toContain('1230');
    // The save must not reload the Studio, which would lose its history.
    await studio.getByRole('dialog').waitFor({ state: 'detached' });
    expect(await studio.getByRole('button', { name: 'Undo' }).isEnabled()).toBe(true);
    team.remove('src/studio.motion.tokens.json');
  });
});

describe('with Quasar, Sass overrides, `definePreview` and options', () => {
  let server: Awaited<ReturnType<typeof serve>>;
  beforeAll(async () => {
    await npmInstall(
      team.dir,
      ...asWeHaveThem('quasar', '@quasar/extras', '@quasar/vite-plugin', 'sass'),
    );
    team.write('design/brand.motion.tokens.json', team.read(TOKENS));
    team.remove(TOKENS);
    cpSync(join(import.meta.dirname, 'storybook-quasar-team'), team.dir, { recursive: true });
    server = await build('static-quasar');
  });
  afterAll(() => server?.close());

  test('has the chosen pages, under the chosen title and in the team’s order', async () => {
    expect([...new Set((await indexOf(server.url)).map(({ title }) => title))]).toEqual([
      'Design/Moves/Foundations',
      'Design/Moves/Quasar/What follows what',
      'Design/Moves/Quasar/Components',
      'Design/Moves/Effects/Presets',
      'Design/Moves/Effects/Entrances',
      'Design/Moves/Effects/Exits',
      'Design/Moves/Filmstrips/Presets',
      'Design/Moves/Filmstrips/Effects',
      'Design/Moves/Filmstrips/Quasar',
      'Shop',
      'Basket',
      'Till',
    ]);
  });

  test('plays the preset for the duration that Sass sets', () =>
    expectTeaserPasses(server.url, 'design-moves', 640));

  test('plays Quasar’s families and filmstrips by the team’s tokens', async () => {
    const { page, show, complaints } = await openPreview(server.url);
    const ids = (await idsOf(server.url)).filter((id) => /-quasar-|filmstrips-quasar/.test(id));
    expect(ids.length).toBeGreaterThan(20);
    for (const id of ids) expect(await show(id), id).toEqual([]);
    await show('design-moves-filmstrips-quasar--drawer-open');
    expect(await page.locator('.moment b').last().innerText()).toBe('520ms');
    expect(complaints).toEqual([]);
  });

  test('passes Quasar’s motion as on the tokens, but for a part in `except`', async () => {
    const { show } = await openPreview(server.url);
    expect(await show('basket--dialog')).toEqual([]);
    expect((await show('basket--toggle')).join()).toMatch(/Toggle .*220ms.*quasar\//);
  });

  test('shows what Sass adds, and keeps the options of the team’s own AnimatePlugin', async () => {
    const { page, show, complaints } = await openPreview(server.url);
    expect(await show('design-moves-foundations--distances')).toEqual([]);
    expect(await marks(page)).toEqual(['huge added']);
    expect(await show('design-moves-effects-presets--card')).toEqual([]);
    expect((await firstRun(page, '.members > *')).duration).toBe(333);

    await show('shop--offers');
    expect(await styleOf(page, '.below', 'opacity')).toBe('1');
    expect(complaints).toEqual([]);
  });

  test('a Quasar CLI app’s options and Sass overrides hold with no Vite plugin', async () => {
    cpSync(join(import.meta.dirname, 'storybook-team'), team.dir, { recursive: true });
    team.remove(TOKENS);
    team.remove('src/Basket.stories.js');
    const animate = {
      dir: 'design',
      quasar: true,
      presets: { card: { effect: 'blurIn', duration: 444 } },
    };
    team.write('quasar.extensions.json', JSON.stringify({ animate }));
    const server = await build('static-cli');
    onTestFinished(server.close);

    await expectTeaserPasses(server.url, 'motion', 640);
    const { page, show } = await openPreview(server.url);
    expect(await show('motion-effects-presets--card')).toEqual([]);
    expect((await firstRun(page, '.members > *')).duration).toBe(444);

    // This preview doesn't install Quasar.
    expect(await show('motion-quasar-components--popups')).toEqual([]);
    await page.getByText('This story needs Quasar').waitFor();
  });
});
