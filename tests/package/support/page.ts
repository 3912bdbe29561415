import type { Browser, Page } from 'playwright';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { launchChromium } from '../../../scripts/chromium.ts';

/** Runs in the page: notes each animation as it starts, and holds those that a test asked for. */
function recordRuns() {
  window.runs = [];
  const record = ({ target, animationName, propertyName }) => {
    const animation = target
      .getAnimations()
      .find(
        (each) =>
          (each.animationName ?? each.transitionProperty) === (animationName ?? propertyName),
      );
    const style = getComputedStyle(target);
    const kind = animationName ? 'animation' : 'transition';
    window.runs.push({
      target,
      name: animationName ?? propertyName,
      duration:
        animation?.effect.getTiming().duration ?? parseFloat(style[`${kind}Duration`]) * 1000,
      easing: style[`${kind}TimingFunction`],
    });
    if (window.held && target.matches(window.held)) animation.pause();
  };
  addEventListener('animationstart', record, true);
  addEventListener('transitionstart', record, true);
}

/** Launches Chromium for a test file, and returns a function that opens a page for one test. */
export function useBrowser() {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());

  return async function newPage(options = {}) {
    const page = await browser.newPage({ viewport: { width: 1200, height: 760 }, ...options });
    onTestFinished(() => page.close());
    const complaints: string[] = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => {
      if (['warning', 'error'].includes(message.type())) complaints.push(message.text());
    });
    await page.addInitScript(recordRuns);
    return { page, complaints };
  };
}

/** Waits until an element has started to animate, and gives that run's name, duration and easing. */
export async function firstRun(page: Page, selector: string) {
  const run = await page.waitForFunction((selector) => {
    const found = window.runs.find(({ target }) => target.matches(selector));
    return found && { name: found.name, duration: found.duration, easing: found.easing };
  }, selector);
  return run.jsonValue();
}

/** So that a short run is still under way when its first frame comes late. */
export async function slowDown(page: Page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Animation.enable');
  await session.send('Animation.setPlaybackRate', { playbackRate: 0.02 });
}

export const styleOf = (page: Page, selector: string, property: string) =>
  page
    .locator(selector)
    .first()
    .evaluate((el, property) => getComputedStyle(el).getPropertyValue(property), property);

export const opacityOf = async (page: Page, selector: string) =>
  Number(await styleOf(page, selector, 'opacity'));

export const scrollTo = (page: Page, selector: string) =>
  page
    .locator(selector)
    .first()
    .evaluate((el) => el.scrollIntoView({ block: 'center' }));

/** The text of each heading, paragraph and link that can't be seen. */
export const hiddenText = (page: Page) =>
  page
    .locator('h1, h2, h3, p, a')
    .evaluateAll((elements) =>
      elements
        .filter((el) => !el.checkVisibility({ opacityProperty: true, visibilityProperty: true }))
        .map((el) => el.textContent),
    );
