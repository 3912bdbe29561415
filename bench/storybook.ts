// How long a static Storybook takes to show its first content: node bench/storybook.ts <build>...
// The builds take turns, so that a busy machine slows them alike.

import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright';
import sirv from 'sirv';
import { launchChromium } from '../scripts/chromium.ts';
import { listen } from '../scripts/listen.ts';

const RUNS = 5;
const STORY_HEADLINE = '#storybook-root h1';
const pages = {
  'the front page, its headline': { path: '', headline: `${STORY_HEADLINE}, .hero h1` },
  'the front page, its whole story': { path: '', headline: STORY_HEADLINE },
  'a link to the gallery': {
    path: '?path=/story/effects-gallery--gallery',
    headline: STORY_HEADLINE,
  },
  'the introduction by itself': {
    path: 'iframe.html?id=introduction--introduction',
    headline: STORY_HEADLINE,
  },
};
const networks = {
  loopback: { latency: 0, downloadThroughput: -1 },
  '20 Mbit/s': { latency: 40, downloadThroughput: 20e6 / 8 },
};

/** The ms from asking for a page, with an empty cache, until the frame that draws its headline. */
async function timeToHeadline(
  browser: Browser,
  url: string,
  headline: string,
  network: (typeof networks)['loopback'],
): Promise<number> {
  const page = await browser.newPage();
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', {
    ...network,
    offline: false,
    uploadThroughput: -1,
  });
  await page.addInitScript((selector) => {
    if (window !== top) return;
    requestAnimationFrame(function look() {
      const frames = [...document.querySelectorAll('iframe')].map((frame) => frame.contentDocument);
      const isShown = [document, ...frames].some((each) => each?.querySelector(selector));
      if (isShown) Object.assign(window, { shownAt: performance.now() });
      else requestAnimationFrame(look);
    });
  }, headline);
  await page.goto(url, { waitUntil: 'commit' });
  const shownAt = await page.waitForFunction('window.shownAt', null, {
    polling: 200,
    timeout: 60_000,
  });
  const time = Number(await shownAt.jsonValue());
  await page.close();
  return time;
}

function previewSize(build: string): number {
  const scripts = readdirSync(join(build, 'assets')).filter((name) => /^iframe.*\.js$/.test(name));
  return Math.max(...scripts.map((name) => statSync(join(build, 'assets', name)).size));
}

const builds = process.argv.slice(2);
const servers = await Promise.all(builds.map((build) => listen(sirv(build, { maxAge: 3600 }))));
const browser = await launchChromium();

console.log(`preview script: ${builds.map((build) => `${previewSize(build)} B`).join(', ')}`);
for (const [networkName, network] of Object.entries(networks)) {
  for (const [pageName, { path, headline }] of Object.entries(pages)) {
    const times: number[][] = builds.map(() => []);
    for (let run = 0; run < RUNS; run++) {
      for (const [index, { origin }] of servers.entries()) {
        times[index]!.push(await timeToHeadline(browser, `${origin}/${path}`, headline, network));
      }
    }
    const medians = times.map((each) => Math.round(each.sort((a, b) => a - b)[RUNS >> 1]!));
    console.log(`${pageName}, ${networkName}: ${medians.map((ms) => `${ms} ms`).join(', ')}`);
  }
}

await browser.close();
await Promise.all(servers.map(({ close }) => close()));
