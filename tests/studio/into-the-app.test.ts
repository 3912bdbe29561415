import { expect, onTestFinished, test } from 'vitest';
import { copyExample } from '../package/support/example.ts';
import { firstRun, scrollTo, useBrowser } from '../package/support/page.ts';
import { serve } from '../package/support/serve.ts';
import { useStudio } from './support/studio.ts';

const { open } = useStudio();
const newPage = useBrowser();

test('a curve and a duration tuned in the Studio play in the built example app', async () => {
  const studio = await open();
  const [x1, y1, ...endHandle] = await studio.curve();
  await studio.dragHandle('Start handle', 110, 60);
  await studio.setDuration(870);

  const curve = await studio.curve();
  expect(curve[0]).toBeGreaterThan(x1 + 0.3);
  expect(curve[1]).toBeLessThan(y1 - 0.3);
  expect(curve.slice(2)).toEqual(endHandle);

  const file = await studio.exportFile();
  const app = copyExample();
  app.write(`src/from/the/designer/${file.name}`, file.content);
  const site = await serve(await app.build());
  onTestFinished(site.close);

  const { page, complaints } = await newPage();
  await page.goto(site.url);
  await scrollTo(page, '.card');
  expect(await firstRun(page, '.card')).toMatchObject({
    duration: 870,
    easing: `cubic-bezier(${curve.join(', ')})`,
  });
  expect(complaints).toEqual([]);
});
