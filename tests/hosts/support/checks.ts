import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { expect, onTestFinished } from 'vitest';
import { hiddenText, styleOf } from '../../package/support/page.ts';
import { serve } from '../../package/support/serve.ts';
import { tokenFile } from '../../package/support/token-file.ts';
import { played } from './sample.ts';

/** Scrolls to the sample's elements whenever they wait, until their last runs took these times. */
export async function expectPlayed(page: Page, times: Record<string, number>) {
  const lastRuns = () =>
    page.evaluate(() => {
      document
        .querySelector('#preset[data-animate-state=waiting]')
        ?.scrollIntoView({ block: 'center' });
      return Object.fromEntries(window.runs.map(({ target, duration }) => [target.id, duration]));
    });
  await expect.poll(lastRuns).toMatchObject(times);
}

/** Opens the sample, and expects its motion, its Sass function's value and a quiet console. */
export async function expectSample({ page, complaints }, url: string, times = played) {
  page.setDefaultTimeout(120_000);
  await page.goto(url);
  await expectPlayed(page, times);
  await expect.poll(() => hiddenText(page)).toEqual([]);
  expect(await sassValue(page)).toBe('0.444s');
  expect(await transitionEasing(page)).toBe('ease-in');
  await expectShapedFrames(page);
  expect(complaints).toEqual([]);
}

/**
 * The sample's own effect, a quarter of the way from its pose, on an element that has a look of its
 * own. A minifier that merges or drops keyframes changes these.
 */
async function expectShapedFrames(page: Page) {
  const frameOf = (className: string, progress: number) =>
    page.evaluate(
      ([className, progress]) => {
        const probe = document.body.appendChild(document.createElement('div'));
        probe.style.cssText = 'opacity: 0.8; animation-timing-function: linear';
        probe.className = className;
        for (const animation of probe.getAnimations()) {
          animation.pause();
          animation.currentTime = animation.effect.getTiming().duration * progress;
        }
        const { opacity, translate, scale, rotate, filter } = getComputedStyle(probe);
        probe.remove();
        return [opacity, translate, scale, rotate, filter].join(', ');
      },
      [className, progress],
    );
  const frames = [await frameOf('animated liftIn', 0.25), await frameOf('animated liftOut', 0.75)];
  expect(frames).toEqual(Array(2).fill('0.4, 0px 30px, 0.7, 15deg, blur(6px)'));
}

/** Each app sets this to the Sass function's `duration(brand)`. */
const sassValue = (page: Page) => styleOf(page, 'main', 'transition-duration');

/** The easing of a token file's preset, as a Quasar transition. */
const transitionEasing = (page: Page) =>
  page.evaluate(() => {
    const probe = document.body.appendChild(document.createElement('div'));
    probe.className = 'q-transition--motion-teaser-enter-active';
    return getComputedStyle(probe).transitionTimingFunction;
  });

/** Serves a built site, and expects the sample there. */
export async function expectSite(tab, dir: string, times = played) {
  const site = await serve(dir);
  onTestFinished(site.close);
  await expectSample(tab, site.url, times);
  expectNoStudioIn(dir);
}

export function expectNoStudioIn(dir: string) {
  const scripts = globSync('**/*.{js,mjs}', { cwd: dir, exclude: ['**/node_modules/**'] });
  const hasStudio = (file) =>
    /animate:(seam|presets)|__animate/.test(readFileSync(join(dir, file), 'utf8'));
  expect(scripts).not.toEqual([]);
  expect(scripts.filter(hasStudio)).toEqual([]);
}

/** A save by the Studio reaches the open page, which keeps its state, and so does its removal. */
export async function expectHotSave({ page }, app, dir: string) {
  const file = `${dir}/studio.motion.tokens.json`;
  const button = page.getByRole('button', { name: 'Clicks' });
  await button.click();

  app.write(file, tokenFile({ brand: 555 }, { teaser: { effect: 'scaleIn', duration: 666 } }));
  await expect.poll(() => sassValue(page)).toBe('0.555s');
  await expect.poll(() => styleOf(page, 'main', '--motion-duration-brand')).toBe('555ms');
  await button.click();
  await expectPlayed(page, { preset: 666 });
  expect(await button.textContent()).toBe('Clicks: 2');

  // From the top: what a server's page shows at once doesn't play.
  await page.evaluate(() => scrollTo(0, 0));
  await page.reload();
  await expectPlayed(page, { preset: 666 });

  app.remove(file);
  await expect.poll(() => sassValue(page)).toBe('0.444s');
}
