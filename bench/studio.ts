// Usage: node bench/studio.ts
import type { IncomingMessage, ServerResponse } from 'node:http';
import { cpus } from 'node:os';
import type { Page } from 'playwright';
import { buildStudio } from '../scripts/build-studio.ts';
import { launchChromium } from '../scripts/chromium.ts';
import { studioMiddleware } from '../src/extension/studio/index.ts';
import { serveShop } from '../tests/studio/support/shop.ts';

const EDITS = 30;
const REQUESTS = 1_000_000;

interface Delay {
  /** The frame in which the app's animation has the new duration; the next one is 1. */
  frames: number;
  /** The time until that frame has been drawn, in ms. */
  drawn: number;
}

/** Runs in the Studio: types a duration, and waits for the first card in the app to have it. */
async function timeEdit([label, duration]: [string, number]): Promise<Delay> {
  const field = document.querySelector<HTMLInputElement>(`input[aria-label="${label}"]`)!;
  const card = document.querySelector('iframe')!.contentDocument!.querySelector('.card')!;
  const hasArrived = (): boolean =>
    card
      .getAnimations()
      .some(({ effect }) => Math.round(Number(effect?.getTiming().duration)) === duration);

  await new Promise((resolve) => setTimeout(resolve, 100));
  const start = performance.now();
  field.value = `${duration}`;
  field.dispatchEvent(new Event('input', { bubbles: true }));
  let frames = 0;
  do {
    await new Promise(requestAnimationFrame);
    if (++frames > 100) throw new Error('The edit never reached the app.');
  } while (!hasArrived());
  await new Promise((resolve) => setTimeout(resolve));
  return { frames, drawn: performance.now() - start };
}

async function measure(page: Page, label: string): Promise<string> {
  // Paused on a frame, every edit starts the elements in view anew, which is the most work.
  await page.getByRole('button', { name: 'Replay' }).click();
  await page.getByRole('slider', { name: 'Scrubber' }).click({ position: { x: 60, y: 10 } });
  const delays: Delay[] = [];
  for (let edit = 0; edit < EDITS; edit++) {
    delays.push(await page.evaluate(timeEdit, [label, 1000 + edit] as [string, number]));
  }
  const median = (key: keyof Delay): string =>
    delays
      .map((delay) => delay[key])
      .sort((a, b) => a - b)
      [EDITS >> 1]!.toFixed(0);
  const most = Math.max(...delays.map(({ frames }) => frames));
  return `in frame ${most} at the latest; median ${median('drawn')} ms until that frame is drawn`;
}

function timePassingRequests(): number {
  const middleware = studioMiddleware({ tokens: { root: '', dirs: [] } });
  const req = { url: '/src/components/HeroSection.vue?vue&type=style' } as IncomingMessage;
  const start = performance.now();
  for (let count = 0; count < REQUESTS; count++) middleware(req, {} as ServerResponse, () => {});
  return ((performance.now() - start) / REQUESTS) * 1000;
}

await buildStudio();
const shop = await serveShop();
const browser = await launchChromium();
try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0]?.model}.`);
  for (const [count, route] of [
    [3, '/'],
    [1000, '/crowd'],
  ] as const) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.goto(`${shop.origin}/__animate/?page=${encodeURIComponent(`/shop/#${route}`)}`);
    await page.getByText(`${count} elements`).waitFor();

    await page.getByRole('button', { name: 'Tokens' }).click();
    await page.getByTitle('fast', { exact: true }).click();
    console.log(`${count} elements, a token:  ${await measure(page, 'Value in ms')}`);
    await page.getByRole('group', { name: 'Used by' }).getByText('card').click();
    console.log(`${count} elements, a preset: ${await measure(page, 'Duration in ms')}`);
    await page.close();
  }
  console.log(`A request that is not the Studio's: ${timePassingRequests().toFixed(2)} µs`);
} finally {
  await browser.close();
  await shop.close();
}
