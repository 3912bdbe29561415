import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { useDesk } from './support/desk.ts';
import { AT_REST, lookOf } from './support/shaping.ts';
import { useStudio } from './support/studio.ts';

const browser = useStudio({ viewport: { width: 1440, height: 900 } });
const openDesk = useDesk(browser, { quasar: true, onDemand: true });

const valuesOf = (studio, ...fields: string[]) =>
  Promise.all(fields.map((name) => studio.field(name).inputValue().then(Number)));

/** Shapes the dialog's effect, on a straight run of one second each way. */
async function shapeDialog() {
  const studio = await openDesk();
  await studio.pickDialog();
  await studio.field('Exit duration in ms').fill('1000');
  await studio.choose('Exit easing token', 'even');
  await studio.setDuration(1000);
  await studio.choose('Easing token', 'even');
  await studio.button('Shape this effect').click();
  await expect.poll(studio.timeline).toEqual(['0 + 1000']);
  return { ...studio, look: () => lookOf(studio.app.locator('.q-dialog__inner')) };
}

test('dragged handles shape the real dialog both ways, and each drag is one step to undo', async () => {
  const studio = await shapeDialog();
  await studio.scrubTo(0);
  expect(await studio.look()).toEqual({ ...AT_REST, scale: 0.92, opacity: 0 });

  await studio.dragHandle('Offset handle', -20, 30);
  await studio.dragHandle('Scale handle', -22, -14);
  await studio.dragHandle('Rotation handle', 14, 0);
  await studio.dragHandle('Fade end handle', -123, 0);
  await studio.field('Blur in px').fill('6');
  const [x, y, scale, rotate] = await valuesOf(
    studio,
    'Offset x in px',
    'Offset y in px',
    'Scale',
    'Rotation in deg',
  );
  expect([x, y, scale, rotate]).toEqual([-20, 30, 0.5, 20]);
  const away = { x, y, scale, rotate, blur: 6, opacity: 0 };
  await expect.poll(studio.look).toEqual(away);
  await studio.scrubTo(10);
  expect(await studio.look()).toEqual({
    x: -18,
    y: 27,
    scale: 0.55,
    rotate: 18,
    blur: 5.4,
    opacity: 0.2,
  });

  await studio.ui.getByRole('group', { name: 'Way to shape' }).getByText('Out').click();
  await studio.field('Offset y in px').fill('-100');
  // The fade is mirrored, and so has not begun.
  await expect
    .poll(studio.look)
    .toEqual({ x: -2, y: -10, scale: 0.95, rotate: 2, blur: 0.6, opacity: 1 });
  await studio.dragHandle('Origin handle', -42, 27);
  expect((await studio.exported()).effects).toEqual({
    dialogShape: {
      x,
      y,
      scale,
      rotate,
      blur: 6,
      fade: [0, 0.5],
      out: { y: -100, origin: 'left bottom' },
    },
  });

  for (let step = 0; step < 5; step++) await studio.button('Undo').click();
  await expect.poll(studio.look).toMatchObject({ y: 27, scale: 0.55, rotate: 0, opacity: 0.1 });
});

test('ghosts lie where the dialog is drawn, follow an edit, and go when it closes', async () => {
  const studio = await shapeDialog();
  const ghosts = studio.ui.getByTestId('ghost');
  await studio.field('Offset x in px').fill('200');
  await studio.field('Rotation in deg').fill('12');
  await studio.field('Origin from the top in %').fill('100');
  await studio.scrubTo(0);
  const rounded = (box) => Object.values(box).map((each: number) => expect.closeTo(each, -0.5));
  const card = await studio.app.locator('.q-card').boundingBox();
  expect(Object.values(await ghosts.first().boundingBox())).toEqual(rounded(card));

  const frame = await studio.ui.locator('iframe').boundingBox();
  await studio.button('Show ghosted frames').click();
  expect([await ghosts.count(), await studio.ui.locator('iframe').boundingBox()]).toEqual([
    0,
    frame,
  ]);
  await studio.button('Show ghosted frames').click();
  await studio.button('Play').click();
  await expect.poll(studio.look).toEqual(AT_REST);
  await studio.app.locator('.q-dialog__backdrop').click({ position: { x: 9, y: 9 } });
  await expect.poll(() => ghosts.count()).toBe(0);
});

test('directives play a draft’s effect, and once it is saved, B compares with that', async () => {
  const studio = await openDesk();
  const file = join(studio.root, 'src/studio.motion.tokens.json');
  onTestFinished(() => rmSync(file, { force: true }));
  const card = studio.app.locator('.card').first();
  const origin = () => studio.styleOf('.card >> nth=0', 'transformOrigin');
  await studio.pick('card');
  await studio.button('Shape this effect').click();
  await studio.field('Offset y in px').fill('70');
  await studio.field('Origin from the left in %').fill('0');
  await studio.renameTo('lift');
  await expect.poll(studio.timeline).toHaveLength(3);
  await studio.scrubTo(0);
  expect(await lookOf(card)).toEqual({ ...AT_REST, y: 70, opacity: 0 });

  await studio.button('Save').click();
  await expect
    .poll(() => studio.dialog.getByLabel('Changed lines').innerText())
    .toContain('"y": 70');
  expect(await studio.dialog.getByLabel('What will change').innerText()).toMatch(
    /effect\slift\snew/i,
  );
  await studio.finish('Save');
  expect(readFileSync(file, 'utf8')).toContain('"exit": "liftOut"');
  await studio.page.reload();
  await studio.app.locator('.card[data-animate-state=done]').last().waitFor();

  await studio.button('Effects').click();
  await studio.ui.getByRole('navigation').getByTitle('lift').click();
  await studio.field('Offset y in px').fill('15');
  await studio.field('Origin from the left in %').fill('50');
  await expect.poll(studio.timeline).toHaveLength(3);
  await studio.scrubTo(0);
  expect([(await lookOf(card)).y, await origin()]).toEqual([15, expect.stringMatching(/^100px/)]);
  await studio.page.keyboard.press('b');
  await expect.poll(() => lookOf(card)).toMatchObject({ y: 70 });
  expect(await origin()).toMatch(/^0px/);

  await studio.button('Save').click();
  expect(await studio.dialog.getByLabel('What will change').innerText()).toContain('y 70 → 15');
});
