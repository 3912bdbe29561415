import { expect, onTestFinished, test } from 'vitest';
import { withPick } from '../studio/support/desk.ts';
import { AT_REST, lookOf, tabTo } from '../studio/support/shaping.ts';
import { useStudio } from '../studio/support/studio.ts';
import { copyExample } from './support/example.ts';
import { useBrowser } from './support/page.ts';
import { serve, startServer } from './support/serve.ts';

const { open, newProfile } = useStudio({ viewport: { width: 1440, height: 900 } });
const newPage = useBrowser();

const DIALOG = '.q-dialog__inner';
/** The moments of each way that are compared, in ms. */
const MOMENTS = [0, 30, 120, 200];

/** Runs in the page: holds the dialog's transitions as they start. */
function holdTransitions(selector: string) {
  addEventListener(
    'transitionrun',
    ({ target }) =>
      target.matches(selector) && target.getAnimations().forEach((each) => each.pause()),
    true,
  );
}

test('by keyboard, a dialog’s effect is shaped, named and saved, and the build plays its frames', async () => {
  const app = copyExample();
  // Here the fonts are installed above the app, where a dev server may not read.
  app.write('quasar.config.ts', app.read('quasar.config.ts').replace(/'~@fontsource.*/g, ''));
  const server = await startServer(app.dir, (port) => [
    app.cli,
    'dev',
    '--hostname',
    '127.0.0.1',
    '--port',
    port,
  ]);
  onTestFinished(server.close);
  const studio = withPick(await open(`${server.url}__animate/`, await newProfile()));
  const { keyboard } = studio.page;

  async function press(control, ...keys: string[]) {
    await tabTo(control);
    for (const key of keys) await keyboard.press(key);
  }

  await studio.app.getByRole('button', { name: 'Tide alerts' }).press('Enter');
  await studio.app.locator(`${DIALOG}:not([class*=q-transition])`).waitFor();
  await studio.pickByKeyboard('An hour’s notice');
  await press(studio.button('Go to the editor'), 'Enter');
  await press(studio.button('Shape this effect'), 'Enter');
  await press(studio.slider('Offset handle'), 'Shift+ArrowDown', 'Shift+ArrowDown', 'ArrowLeft');
  await press(studio.slider('Scale handle'), 'Shift+ArrowLeft');
  await press(studio.slider('Rotation handle'), 'Shift+ArrowLeft');
  await press(studio.slider('Blur'), 'ArrowRight', 'ArrowRight');
  await press(studio.slider('Origin handle'), 'Shift+ArrowDown');
  await press(studio.slider('Fade end handle'), ...Array(5).fill('Shift+ArrowLeft'));
  await tabTo(studio.ui.getByRole('group', { name: 'Way to shape' }), 'Shift+Tab');
  await keyboard.press('Enter');
  await press(studio.slider('Offset handle'), ...Array(6).fill('Shift+ArrowUp'));
  await tabTo(studio.button('Name this effect'), 'Shift+Tab');
  await keyboard.press('Enter');
  await studio.field('Name').and(studio.ui.locator(':focus')).waitFor();
  await keyboard.type('swell');
  await keyboard.press('Enter');
  await studio.dialog.waitFor({ state: 'detached' });

  async function framesInStudio(way: string) {
    await studio.button(way).first().press('Enter');
    await studio.ui.getByTestId('ghost').first().waitFor({ state: 'attached' });
    const frames = [];
    for (const time of MOMENTS) {
      await studio.scrubTo(time / 10);
      frames.push(await lookOf(studio.app.locator(DIALOG)));
    }
    return frames;
  }

  const [coming, going] = [await framesInStudio('In'), await framesInStudio('Out')];
  expect(coming[0]).toEqual({ x: -1, y: 20, scale: 0.82, rotate: -10, blur: 2, opacity: 0 });
  expect([going[0], going[2].opacity, going[3].y < -10]).toEqual([AT_REST, 1, true]);

  await studio.button('Save').press('Enter');
  await studio.dialog.getByLabel('Changed lines').waitFor();
  await press(studio.dialog.getByRole('button', { name: 'Save' }), 'Enter');
  await expect.poll(studio.status).toBe('All saved');
  const saved = JSON.parse(app.read('src/studio.motion.tokens.json')).$extensions;
  expect(saved['quasar-app-extension-animate']).toMatchObject({
    version: 4,
    presets: { dialog: { effect: 'swellIn', exit: 'swellOut' } },
    effects: { swell: { origin: 'bottom', fade: [0, 0.5], out: { y: -40 } } },
  });
  await studio.page.close();
  await server.close();

  const site = await serve(await app.build());
  onTestFinished(site.close);
  const { page, complaints } = await newPage();
  await page.addInitScript(holdTransitions, DIALOG);
  await page.goto(site.url);
  // Quasar's timers would take the dialog's classes off, and then the dialog, while it is held.
  await page.evaluate(() => {
    const { setTimeout } = window;
    window.timers = [];
    window.setTimeout = (run, time) =>
      time >= 100 ? -window.timers.push(run) : setTimeout(run, time);
  });
  const dialog = page.locator(DIALOG);

  async function framesInBuild() {
    const isHeld = (el) => el.getAnimations().some((each) => each.playState === 'paused');
    await expect.poll(() => dialog.evaluate(isHeld)).toBe(true);
    const frames = [];
    for (const time of MOMENTS) {
      await dialog.evaluate(
        (el, time) => el.getAnimations().forEach((each) => (each.currentTime = time)),
        time,
      );
      frames.push(await lookOf(dialog));
    }
    await dialog.evaluate((el) => {
      for (const each of el.getAnimations()) each.finish();
      for (const run of window.timers.splice(0)) run();
    });
    return frames;
  }

  await page.getByRole('button', { name: 'Tide alerts' }).click();
  expect(await framesInBuild()).toEqual(coming);
  await page.getByRole('button', { name: 'Sounds good' }).click();
  expect(await framesInBuild()).toEqual(going);
  expect(complaints).toEqual([]);
});
