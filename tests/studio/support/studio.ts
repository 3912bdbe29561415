import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type { Browser, BrowserContext, FrameLocator, Locator, Page } from 'playwright';
import { afterAll, afterEach, beforeAll, expect, inject, onTestFinished } from 'vitest';
import { launchChromium } from '../../../scripts/chromium.ts';
import { readTokens } from '../../../src/tokens/index.ts';

// Spelled out, not imported: a release that changed these would lose people's drafts and links.
export const DRAFT_KEY = 'quasar-app-extension-animate:draft';
const STORY_ID = 'preset-studio--preset-studio';

export const managerUrl = (fragment = '') =>
  `${inject('storybookUrl')}/?path=/story/${STORY_ID}${fragment}`;
export const previewUrl = () => inject('studioUrl');

/** The Studio as a designer works it: by what its controls are called. */
function drive(page: Page, ui: Page | FrameLocator) {
  const button = (name: string) => ui.getByRole('button', { name, exact: true });
  const field = (name: string) => ui.locator(`:is(input, textarea)[aria-label="${name}"]`);
  const dialog = ui.getByRole('dialog');

  async function download(trigger: Locator) {
    const [file] = await Promise.all([page.waitForEvent('download'), trigger.click()]);
    return { name: file.suggestedFilename(), content: await readFile(await file.path(), 'utf8') };
  }

  /** Clicks a button that closes the dialog. */
  async function finish(name: string) {
    await dialog.getByRole('button', { name, exact: true }).click();
    await dialog.waitFor({ state: 'detached' });
  }

  async function save() {
    await button('Save').click();
    await dialog.getByLabel('Changed lines').waitFor();
    await finish('Save');
  }

  /** Pauses on a frame, in steps of 10 ms from the start. */
  async function scrubTo(steps: number) {
    const scrubber = ui.getByRole('slider', { name: 'Scrubber' });
    const { height } = await scrubber.boundingBox();
    await scrubber.click({ position: { x: 1, y: height / 2 } });
    await scrubber.press('PageDown');
    for (let step = 0; step < steps; step++) await scrubber.press('ArrowRight');
    await expect.poll(() => scrubber.getAttribute('aria-valuenow')).toBe(String(steps * 10));
  }

  async function violationsIn(selector: string) {
    if (!(await page.evaluate(() => 'axe' in window))) {
      await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core') });
    }
    return page.evaluate(async (selector) => {
      const { violations } = await window.axe.run(selector, { iframes: false });
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    }, selector);
  }

  async function exportFile() {
    await button('Export').click();
    const file = await download(dialog.getByRole('button', { name: /^Download/ }));
    await finish('Close');
    return file;
  }

  return {
    page,
    ui,
    button,
    field,
    dialog,
    download,
    finish,
    exportFile,
    save,
    scrubTo,
    violationsIn,
    app: ui.frameLocator('iframe'),
    /** All that the draft holds, as an app would read it from the download. */
    exported: async () => (await readTokens([await exportFile()])).model,
    slider: (name: string) => ui.getByRole('slider', { name, exact: true }),
    status: () => ui.getByTestId('status').innerText(),
    alert: () => ui.getByRole('alert').allInnerTexts().then(String),
    duration: () => field('Duration in ms').inputValue(),
    setDuration: (ms: number) => field('Duration in ms').fill(String(ms)),
    /** Opens a preset or token by name. In an app, the Studio starts on what played. */
    async pick(name: string) {
      if (await ui.getByRole('region', { name: 'What played' }).count())
        await button('Presets').click();
      await ui.getByRole('navigation').getByTitle(name, { exact: true }).click();
    },
    /** Each item's `delay + run` on the timeline. */
    timeline: () => ui.locator('.timeline li .times').allInnerTexts(),
    stored: () => page.evaluate((key) => localStorage.getItem(key), DRAFT_KEY),

    async choose(label: string, value: string) {
      await ui.getByRole('combobox', { name: label, exact: true }).click();
      // The list renders only the options in sight, so find this one as a keyboard does.
      await ui.getByRole('listbox').waitFor();
      await page.keyboard.type(value);
      await ui.getByRole('option').getByText(value, { exact: true }).click();
      await ui.getByRole('listbox').waitFor({ state: 'detached' });
    },

    async fromMenu(name: 'Rename' | 'Delete') {
      await button('Rename or delete').click();
      await ui.getByRole('menuitem', { name }).click();
      await ui.getByRole('menu').waitFor({ state: 'detached' });
    },

    async renameTo(name: string) {
      await this.fromMenu('Rename');
      await field('Name').fill(name);
      await finish('Rename');
    },

    async duplicateAs(name: string) {
      await button('Duplicate').click();
      await field('Name').fill(name);
      await finish('Duplicate');
    },

    async dragHandle(name: string, right: number, down: number) {
      const handle = ui.getByRole('slider', { name });
      await handle.scrollIntoViewIfNeeded();
      const { x, y, width, height } = await handle.boundingBox();
      await page.mouse.move(x + width / 2, y + height / 2);
      await page.mouse.down();
      await page.mouse.move(x + width / 2 + right, y + height / 2 + down, { steps: 4 });
      await page.mouse.up();
    },

    curve: () =>
      Promise.all(['x1', 'y1', 'x2', 'y2'].map((name) => field(name).inputValue().then(Number))),

    async pickFiles(files: Record<string, string | Buffer>) {
      if (!(await dialog.isVisible())) await button('Import').click();
      const [chooser] = await Promise.all([
        page.waitForEvent('filechooser'),
        button('Choose files').click(),
      ]);
      await chooser.setFiles(
        Object.entries(files).map(([name, content]) => ({
          name,
          mimeType: 'application/json',
          buffer: Buffer.from(content),
        })),
      );
    },

    async shareLink() {
      await button('Share').click();
      await expect.poll(() => field('Link').inputValue()).toContain('#draft=');
      const link = await field('Link').inputValue();
      await finish('Close');
      return link;
    },
  };
}

export type Studio = ReturnType<typeof drive>;

/** For tests that don't look at the preview, whose frames cost much of their time. */
export const stillPreview = { reducedMotion: 'reduce' };

/** Launches Chromium for a test file. An uncaught error or a console error fails the test. */
export function useStudio(profileOptions = {}) {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());

  let sharedTab: Page | undefined;
  const errors: string[] = [];
  afterEach(() => expect(errors.splice(0)).toEqual([]));

  async function createProfile({ draft = undefined, url = previewUrl(), ...options } = {}) {
    const localStorage = [{ name: DRAFT_KEY, value: draft }];
    const origins = draft === undefined ? [] : [{ origin: new URL(url).origin, localStorage }];
    const profile = await browser.newContext({
      viewport: { width: 1100, height: 760 },
      storageState: { cookies: [], origins },
      ...profileOptions,
      ...options,
    });
    profile.setDefaultTimeout(60_000);
    profile.on('weberror', (error) => errors.push(error.error().message));
    profile.on('console', (message) => {
      // The browser logs each refusal by the server, which the Studio shows in its own words.
      const isRefusal = /__animate\/(project\.json|preview|save)$/.test(message.location().url);
      const isFault = message.type() === 'error' || message.text().includes('[Vue warn]');
      if (isFault && !isRefusal) errors.push(message.text());
    });
    return profile;
  }

  /** A browser profile for this test alone, perhaps with a draft in its storage. */
  async function newProfile(options = {}) {
    const profile = await createProfile(options);
    onTestFinished(() => profile.close());
    return profile;
  }

  /** One tab serves test after test, since its warm caches halve the cost of a load. */
  async function emptiedTab() {
    await sharedTab?.evaluate(() => localStorage.clear());
    return (sharedTab ??= await (await createProfile()).newPage());
  }

  /** Opens the Studio in a new tab of `profile`, or else with empty storage. */
  async function open(url = previewUrl(), profile?: BrowserContext) {
    const page = await (profile?.newPage() ?? emptiedTab());
    await page.goto(url);
    const inManager = page.frameLocator('#storybook-preview-iframe').frameLocator('iframe');
    const studio = drive(page, url.includes('?path=') ? inManager : page);
    await studio.button('Export').waitFor();
    return studio;
  }

  return { newProfile, open };
}
