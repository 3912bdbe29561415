import { expect, test } from 'vitest';
import { previewUrl, stillPreview, useStudio, type Studio } from './support/studio.ts';

const { open, newProfile } = useStudio(stillPreview);
const durations = (tokens: object, rest = {}) =>
  JSON.stringify({ duration: { $type: 'duration', ...tokens }, ...rest });

async function shownAs(studio: Studio, format: string) {
  await studio.button(format).click();
  return studio.dialog.locator('pre').innerText();
}

test('picked files are read together, with notes and the skipped count, and then merged', async () => {
  const studio = await open();
  await studio.setDuration(730);
  const brand = { brand: { $type: 'color', $value: '#ff0000' } };
  await studio.pickFiles({
    'base.json': Buffer.from(`\uFEFF${durations({ calm: { $value: 640 } }, brand)}`, 'utf16le'),
    'uses.json': durations({ reveal: { $value: '{duration.calm}' } }),
  });

  const review = () => studio.dialog.innerText();
  await expect.poll(review).toContain('Skipped 1 token');
  expect(await review()).toContain('base.json: Read times with no unit as milliseconds');
  expect(await studio.status()).toContain('1 change');

  await studio.finish('Merge into my draft');
  const { tokens, presets } = await studio.exported();
  expect(tokens.duration).toEqual({ calm: { value: 640 }, reveal: { value: 640 } });
  expect(presets.card.options.duration).toBe(730);
});

test('YAML and CSS come in together, and what is left out is named', async () => {
  const studio = await open();
  await studio.pickFiles({
    'a.yaml': 'duration:\n  $type: duration\n  calm: { $value: 640ms }\n  odd: { $value: -1s }\n',
    'b.css': ':root { --easing-tick: steps(3); }',
  });
  await expect.poll(() => studio.dialog.getByLabel('Notes').innerText()).toContain('odd');
  await studio.finish('Apply');
  const { tokens } = await studio.exported();
  expect([tokens.duration, tokens.easing]).toEqual([
    { calm: { value: 640 } },
    { tick: { value: 'steps(3)' } },
  ]);
});

test('a file with modes gives its default, or the one chosen', async () => {
  const studio = await open();
  const lasting = (time: string) => [JSON.parse(durations({ calm: { $value: time } }))];
  const pace = {
    default: 'brisk',
    contexts: { brisk: lasting('200ms'), gentle: lasting('900ms') },
  };
  await studio.pickFiles({
    'motion.resolver.json': JSON.stringify({
      version: '2025.10',
      modifiers: { pace },
      resolutionOrder: [{ $ref: '#/modifiers/pace' }],
    }),
  });
  await studio.choose('Mode', 'gentle');
  await studio.finish('Apply');
  expect((await studio.exported()).tokens.duration).toEqual({ calm: { value: 900 } });
});

test('a dropped file whose times could be either unit makes the Studio ask', async () => {
  const studio = await open();
  const dataTransfer = await studio.page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'bare.json'));
      return transfer;
    },
    durations({ calm: { $value: 2 } }),
  );
  await studio.page.dispatchEvent('main', 'dragover', { dataTransfer });
  await studio.ui.getByText('Drop token files').waitFor();
  await studio.page.dispatchEvent('main', 'drop', { dataTransfer });

  await expect.poll(studio.alert).toContain('2 could be milliseconds or seconds');
  expect(await studio.alert()).not.toContain('--unit');
  await studio.button('Seconds').click();
  await studio.finish('Apply');
  expect((await studio.exported()).tokens.duration).toEqual({ calm: { value: 2000 } });
});

test('text pasted on the page or in the dialog is reviewed, and can be turned down', async () => {
  const profile = await newProfile({ permissions: ['clipboard-read', 'clipboard-write'] });
  const studio = await open(previewUrl(), profile);
  const text = durations({ fast: { $value: '.45s' } });
  await studio.setDuration(730);

  await studio.page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await studio.button('Replay').press('ControlOrMeta+v');
  await studio.dialog.getByText('changes the default').waitFor();
  await studio.finish('Cancel');
  expect(await studio.duration()).toBe('730');

  await studio.button('Import').click();
  await studio.field('Tokens or a link').fill(text);
  await studio.button('Read the text').click();
  await studio.finish('Replace my draft');
  const { tokens, presets } = await studio.exported();
  expect([tokens.duration, presets]).toEqual([{ fast: { value: 450 } }, {}]);
});

test('a bad file is refused with its name and the cause, and nothing of it is applied', async () => {
  const studio = await open();
  const good = { good: { $value: '100ms' } };
  const ours = { $extensions: { 'quasar-app-extension-animate': { version: 1 } } };
  const newer = { $extensions: { 'quasar-app-extension-animate': { version: 9 } } };
  const files = [
    ['cut.json', durations(good).slice(0, -3), 'Broken JSON'],
    ['negative.json', durations({ ...good, bad: { $value: '-1s' } }, ours), 'negative'],
    ['newer.json', durations(good, newer), 'format version 9'],
    [
      'syntax.json',
      durations({ ...good, '</style><img src=x>': { $value: '1s' } }, ours),
      '</style>',
    ],
  ];
  for (const [name, content, cause] of files) {
    await studio.pickFiles({ [name]: content });
    await expect.poll(studio.alert).toContain(name);
    expect(await studio.alert()).toContain(cause);
  }
  expect(await studio.ui.locator('img[src=x]').count()).toBe(0);
  expect(await studio.stored()).toBeNull();
});

test('each export shows the draft, and markup in a description stays text', async () => {
  const studio = await open();
  const markup = '</code></script><img src=x> #{1} "; }';
  await studio.button('Tokens').click();
  await studio.pick('fast');
  await studio.field('Value in ms').fill('450');
  await studio.field('Description').fill(markup);

  await studio.button('Export').click();
  expect(JSON.parse(await shownAs(studio, 'Token file')).duration.fast.$description).toBe(markup);
  expect(await shownAs(studio, 'Sass')).toContain("'fast': 450ms");
  expect(await shownAs(studio, 'CSS')).toBe(':root {\n  --motion-duration-fast: 450ms;\n}');
  expect(await shownAs(studio, 'Template')).toContain(`v-animate-group="'card'"`);
  expect(await studio.ui.locator('img[src=x]').count()).toBe(0);
});

test('the dialogs, the advice and the token editor pass axe', async () => {
  const profile = await newProfile({
    draft: 'damaged',
    reducedMotion: 'no-preference',
    colorScheme: 'dark',
  });
  const studio = await open(previewUrl(), profile);
  const { violationsIn } = studio;

  await studio.field('Step in ms').fill('300');
  await studio.button('Spring').click();
  await studio.button('Edit this token for every preset').click();
  // Contrast can't be judged until what fades in has arrived.
  await expect.poll(() => violationsIn('main')).toEqual([]);
  for (const name of ['Import', 'Share', 'Export', 'Kept drafts', 'Duplicate']) {
    await studio.button(name).click();
    await studio.button('Close').click({ trial: true });
    await expect.poll(() => violationsIn('[role=dialog]')).toEqual([]);
    await studio.finish('Close');
  }
});
