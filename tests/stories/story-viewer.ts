import type { Browser, BrowserContextOptions, Page } from 'playwright';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { launchChromium } from '../../scripts/chromium.ts';
import { renderStory } from '../support/render-story.ts';
import { storybookUrl } from './story-index.ts';

export const desktop = { viewport: { width: 1100, height: 640 } };
export const phone = { viewport: { width: 375, height: 640 } };

/** The globals that turn Storybook's accessibility check off. */
export const withoutAxe = { a11y: { manual: true } };

/** The address of a story by itself, with that check off. */
export const storyPath = (id: string) => `iframe.html?id=${id}&globals=a11y.manual:!true`;

/** Each run of axe in a page takes longer than the last. */
const STORIES_PER_PAGE = 25;

export interface WatchedPage {
  page: Page;
  /** Console errors and warnings, uncaught errors, failed requests and requests to other hosts. */
  problems: string[];
}

async function openWatchedPage(browser: Browser, options: BrowserContextOptions) {
  const page = await browser.newPage(options);
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(`Uncaught: ${error.message}`));
  page.on('console', (message) => {
    // Storybook's manager draws a deprecation warning of its own from Chromium.
    const isOurWarning =
      message.type() === 'warning' && !message.text().includes('anchors-visible');
    if (isOurWarning || message.type() === 'error') problems.push(`Console: ${message.text()}`);
  });
  page.on('request', (request) => {
    const { origin, protocol } = new URL(request.url());
    if (/^https?:/.test(protocol) && origin !== storybookUrl) {
      problems.push(`Request to another host: ${request.url()}`);
    }
  });
  page.setDefaultTimeout(60_000);
  return { page, problems };
}

/** Launches a browser for this test file. */
export function useStorybook() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  /** A blank page that closes with the test. */
  async function newPage(options: BrowserContextOptions = desktop) {
    const watched = await openWatchedPage(browser, options);
    onTestFinished(() => watched.page.close());
    return watched;
  }

  /** Opens an address of the Storybook in such a page. */
  async function visit(path: string, options?: BrowserContextOptions) {
    const watched = await newPage(options);
    await watched.page.goto(`${storybookUrl}/${path}`);
    return watched;
  }

  /**
   * Shows story after story in one page, as the manager does: a page load would cost far more.
   * @param prepare runs in the preview before each story
   */
  function createViewer(options: BrowserContextOptions = desktop, globals = {}, prepare?) {
    const runsAxe = !globals.a11y?.manual;
    let current: WatchedPage | undefined;
    let shown = 0;

    async function open() {
      const watched = await openWatchedPage(browser, options);
      await watched.page.goto(`${storybookUrl}/iframe.html`);
      await watched.page.waitForFunction(() => window.__STORYBOOK_PREVIEW__?.storyStoreValue);
      // Storybook reads no globals from an address that names no story.
      await watched.page.evaluate(
        (globals) => window.__STORYBOOK_PREVIEW__.onUpdateGlobals({ globals }),
        globals,
      );
      return watched;
    }

    return async function show(storyId: string): Promise<WatchedPage> {
      const { page, problems } = current ?? (await open());
      // A page is used again only if its story went well.
      current = undefined;
      if (prepare) await page.evaluate(prepare);
      const found = [
        ...(await page.evaluate(renderStory, { storyId, runsAxe })),
        ...problems.splice(0),
      ];
      if (found.length === 0 && ++shown % STORIES_PER_PAGE !== 0) current = { page, problems };
      else onTestFinished(() => page.close());
      return { page, problems: found };
    };
  }

  return { newPage, visit, createViewer };
}
