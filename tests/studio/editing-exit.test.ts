import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { listen } from '../../scripts/listen.ts';
import { studioMiddleware } from '../../src/extension/studio/index.ts';
import { defaultModel, readTokens } from '../../src/tokens/index.ts';
import { previewUrl, stillPreview, useStudio, type Studio } from './support/studio.ts';

const { open, newProfile } = useStudio();
const card = defaultModel.presets.card.options;
const tuned = { ...card, exitDuration: 130, exitEasing: 'accelerate' };

async function tuneExit(studio: Studio) {
  await studio.field('Exit duration in ms').fill('130');
  await studio.choose('Exit easing token', 'accelerate');
}

test('an exit starts from the entrance’s timing, and the preview plays its own', async () => {
  const studio = await open();
  expect(await studio.field('Exit duration in ms').inputValue()).toBe('500');
  await tuneExit(studio);
  await expect.poll(studio.timeline).toContain('0 + 130');
  await studio.button('In').click();
  await expect.poll(studio.timeline).toContain('0 + 500');

  await studio.button('Out').click();
  await expect.poll(studio.timeline).toContain('0 + 130');
  await studio.scrubTo(1);
  const member = studio.ui
    .getByTestId('draft')
    .locator(':not(.unseen) > * > [data-member]')
    .first();
  expect(await member.evaluate((el) => getComputedStyle(el).animationTimingFunction)).toBe(
    `cubic-bezier(${defaultModel.tokens.easing.accelerate.value.join(', ')})`,
  );
});

test('an exit’s curve is tuned in a token of its own, also where the entrance shared it', async () => {
  const studio = await open();
  await studio.field('x1').fill('0.2');
  await studio.choose('Exit easing token', 'card-ease');
  await studio.button('Tune the exit’s curve').click();
  const leaving = studio.ui.getByRole('group', { name: 'Leaving' });
  for (const x1 of ['0.5', '0.6']) await leaving.getByLabel('x1').fill(x1);
  expect(await studio.violationsIn('[aria-label="Leaving"]')).toEqual([]);

  const { tokens, presets } = await studio.exported();
  expect(presets.card.options).toEqual({ ...card, easing: 'card-ease', exitEasing: 'card-exit' });
  expect(tokens.easing).toEqual({
    'card-ease': { value: [0.2, 0.7, 0.1, 1] },
    'card-exit': { value: [0.6, 0.7, 0.1, 1] },
  });
});

test('an exit’s timing survives a reload and a link', async () => {
  const sender = await open(previewUrl(), await newProfile(stillPreview));
  await tuneExit(sender);
  await sender.page.reload();
  expect((await sender.exported()).presets.card.options).toEqual(tuned);

  const studio = await open(await sender.shareLink(), await newProfile(stillPreview));
  await studio.button('Review').click();
  await studio.finish('Apply');
  expect((await studio.exported()).presets.card.options).toEqual(tuned);
});

test('an exit’s timing is saved to the project, read back, and can be taken out again', async () => {
  const root = mkdtempSync(join(tmpdir(), 'animate-project-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'src'));
  const serve = studioMiddleware({ tokens: { root, dirs: ['src'] }, hasApp: false });
  const { origin, close } = await listen((req, res) => serve(req, res, () => res.end()));
  onTestFinished(close);
  const openAfresh = async () => open(`${origin}/__animate/`, await newProfile(stillPreview));
  async function saved() {
    const name = 'studio.motion.tokens.json';
    const { model } = await readTokens([{ name, content: readFileSync(join(root, 'src', name)) }]);
    return model.presets.card.options;
  }

  const first = await openAfresh();
  await tuneExit(first);
  await first.save();
  expect(await saved()).toEqual(tuned);

  const second = await openAfresh();
  expect(await second.field('Exit duration in ms').inputValue()).toBe('130');
  await second.choose('Exit duration token', 'As it enters');
  await second.save();
  expect(await saved()).toEqual({ ...card, exitEasing: 'accelerate' });
});
