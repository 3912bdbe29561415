// How long a static Storybook takes to show its introduction: node bench/storybook.ts <build>...
// The builds take turns, so that a busy machine slows them alike.

import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright';
import sirv from 'sirv';
import { launchChromium } from '../scripts/chromium.ts';
import { listen } from '../scripts/listen.ts';

const RUNS = 3;
const pages = { story: 'iframe.html?id=introduction--introduction', manager: '' };
const networks = {
  loopback: { latency: 0, downloadThroughput: -1 },
  '20 Mbit/s': { latency: 40, downloadThroughput: 20e6 / 8 },
};

/** The ms from asking for a page, with an empty cache, until its headline is in the document. */
async function timeToHeadline(
  browser: Browser,
  url: string,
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
  await page.addInitScript(() => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector('#storybook-root h1')) return;
      observer.disconnect();
      Object.assign(top!, { shownAt: top!.performance.now() });
    }).observe(document, { childList: true, subtree: true });
  });
  await page.goto(url, { waitUntil: 'commit' });
  const shownAt = await page.waitForFunction('window.shownAt', null, { polling: 200, timeout: 0 });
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
  for (const [pageName, path] of Object.entries(pages)) {
    const times: number[][] = builds.map(() => []);
    for (let run = 0; run < RUNS; run++) {
      for (const [index, { origin }] of servers.entries()) {
        times[index]!.push(await timeToHeadline(browser, `${origin}/${path}`, network));
      }
    }
    const medians = times.map((each) => Math.round(each.sort((a, b) => a - b)[RUNS >> 1]!));
    console.log(`${pageName}, ${networkName}: ${medians.map((ms) => `${ms} ms`).join(', ')}`);
  }
}

await browser.close();
await Promise.all(servers.map(({ close }) => close()));
