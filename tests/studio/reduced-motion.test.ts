import { expect, test } from 'vitest';
import { defaultModel } from '../../src/tokens/index.ts';
import { useDesk } from './support/desk.ts';
import { AT_REST, lookOf } from './support/shaping.ts';
import { useStudio } from './support/studio.ts';

const browser = useStudio({ viewport: { width: 1440, height: 900 } });
const openDesk = useDesk(browser, { quasar: true });

const FADE = `0 + ${defaultModel.tokens.duration['simple-fade-in'].value}`;

test('under reduced motion the app can be shown with fades, and gets its own setting back', async () => {
  const studio = await openDesk();
  const unseen = { ...AT_REST, opacity: 0 };
  await studio.pick('card');
  await studio.button('Reduced motion').click();
  await studio.ui.getByText('Nothing moves').waitFor();
  await studio.button('Fade').click();
  await expect.poll(studio.timeline).toEqual([FADE, FADE, FADE]);
  await studio.scrubTo(0);
  expect(await lookOf(studio.app.locator('.card').first())).toEqual(unseen);

  await studio.pickDialog();
  await expect.poll(studio.timeline).toEqual([FADE]);
  await studio.scrubTo(0);
  expect(await lookOf(studio.app.locator('.q-dialog__inner'))).toEqual(unseen);

  await studio.button('Reduced motion').click();
  await studio.button('Reduced motion').click();
  expect(await studio.button('Still').getAttribute('aria-pressed')).toBe('true');
});

test('the samples show the fade beside the draft, with no travel or stagger', async () => {
  const studio = await browser.open();
  await studio.button('Faded').click();
  await studio.scrubTo(5);
  const members = await studio.ui.getByTestId('faded').locator('[data-member]').all();
  const looks = await Promise.all(members.map(lookOf));
  expect(looks).toEqual(Array(6).fill({ ...AT_REST, opacity: looks[0].opacity }));
  expect(looks[0].opacity).toSatisfy((opacity) => opacity > 0 && opacity < 1);
});
