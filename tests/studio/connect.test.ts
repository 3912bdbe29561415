import { expect, test } from 'vitest';
import { stillPreview, useStudio } from './support/studio.ts';

const { open } = useStudio(stillPreview);

const files = {
  'system.css': `:root { --duration-hover: 70ms; --duration-short: 180ms; --duration-long: 450ms;
    --ease-enter: cubic-bezier(0, 0, 0.3, 1) }`,
};

test('an import can make the tokens and presets follow it, and keeps what was tuned', async () => {
  const studio = await open();
  await studio.setDuration(730);
  await studio.pickFiles(files);
  await studio.dialog.getByRole('switch', { name: 'Follow this design system' }).click();
  const choices = () => studio.dialog.getByRole('table').innerText();
  expect(await choices()).toMatch(/color-change \(100ms\)\s+hover \(70ms\)\s+purpose/);
  await studio.dialog.getByRole('button', { name: 'Presets' }).click();
  expect(await choices()).toMatch(/heading\s+long \(450ms\)\s+enter/);
  expect(await studio.violationsIn('[aria-label="Connect"]')).toEqual([]);

  await studio.finish('Merge into my draft');
  const { tokens, presets } = await studio.exported();
  expect(tokens.duration['color-change'].value).toBe(70);
  expect(presets.heading.options).toMatchObject({ duration: 'long', easing: 'enter' });
  expect(presets.card.options).toMatchObject({ duration: 730, easing: 'enter' });
});

test('an import that declines the offer changes no preset', async () => {
  const studio = await open();
  await studio.pickFiles(files);
  await studio.dialog.getByRole('switch').waitFor();
  await studio.finish('Apply');
  expect((await studio.exported()).presets).toEqual({});
});
