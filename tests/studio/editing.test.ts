import { expect, test } from 'vitest';
import { defaultModel } from '../../src/tokens/index.ts';
import { useStudio } from './support/studio.ts';

const { open } = useStudio();

test('every control of a preset reaches the exported file', async () => {
  const studio = await open();
  await studio.choose('Effect', 'scaleIn');
  await studio.choose('Exit', 'scaleOut');
  await studio.choose('Duration token', 'shape-change');
  await studio.choose('Exit duration token', 'color-change');
  await studio.choose('Exit easing token', 'accelerate');
  await studio.choose('Pattern', 'ripple');
  await studio.field('Delay in ms').fill('120');
  await studio.slider('Distance').press('ArrowRight');
  await studio.field('Step in ms').fill('65');
  await studio.field('Max wait in ms').fill('300');
  await studio.field('Threshold in %').fill('35');
  await studio.choose('Direction', 'follow');
  for (const toggle of await studio.ui.getByRole('switch').all()) await toggle.click();
  await studio.field('Description').fill('For the shop.');

  expect((await studio.exported()).presets).toEqual({
    card: {
      description: 'For the shop.',
      options: {
        effect: 'scaleIn',
        exit: 'scaleOut',
        duration: 'shape-change',
        delay: 120,
        easing: 'emphasized-decelerate',
        exitDuration: 'color-change',
        exitEasing: 'accelerate',
        distance: 25,
        stagger: 65,
        from: 'ripple',
        maxDelay: 300,
        threshold: 0.35,
        once: false,
        initial: false,
        direction: 'follow',
      },
    },
  });
});

test('a preset is duplicated, renamed and deleted, and undo brings it back', async () => {
  const studio = await open();
  await studio.duplicateAs('constructor');
  await studio.fromMenu('Rename');
  await studio.field('Name').fill('entrée');
  await studio.finish('Rename');
  await studio.fromMenu('Delete');
  await expect.poll(studio.status).toBe('No changes yet');

  await studio.button('Undo').click();
  expect((await studio.exported()).presets).toEqual({ entrée: defaultModel.presets.card });
});

test('a name that is taken or holds syntax, and a negative time, are refused with the cause', async () => {
  const studio = await open();
  await studio.setDuration(-5);
  await expect.poll(studio.alert).toContain('Use a number from 0');

  await studio.button('Duplicate').click();
  for (const name of ['hero', 'a;}', '#{$x}', '</style><img src=x>', "it's", '__proto__']) {
    await studio.field('Name').fill(name);
    await studio.field('Name').press('Enter');
    await expect.poll(studio.alert).toContain(`The name "${name}"`);
  }
  await studio.finish('Cancel');
  expect(await studio.status()).toBe('No changes yet');
});

test('a token lists the presets that use it, moves them all, and can be reset', async () => {
  const studio = await open();
  await studio.button('Tokens').click();
  await studio.pick('400ms');
  const users = studio.ui.getByRole('group', { name: 'Used by' }).getByRole('button');
  expect(await users.allInnerTexts()).toEqual(expect.arrayContaining(['text', 'list']));

  await studio.field('Value in ms').fill('440');
  await expect.poll(studio.timeline).toContain('0 + 440');
  await users.getByText('list').click();
  await expect.poll(studio.timeline).toContain('40 + 440');

  await studio.button('Tokens').click();
  await studio.pick('400ms');
  await studio.button('Reset to default').click();
  await expect.poll(studio.status).toBe('No changes yet');
});

test('the keyboard moves a handle, into a token that is the preset’s own', async () => {
  const studio = await open();
  for (const key of ['Shift+ArrowLeft', 'ArrowDown'])
    await studio.slider('Start handle').press(key);
  await studio.page.keyboard.press('Tab');
  for (const key of ['ArrowRight', 'Shift+ArrowUp']) await studio.page.keyboard.press(key);

  await studio.button('Edit this token for every preset').click();
  await studio.fromMenu('Delete');
  await studio.ui.getByText('card-ease is in use').waitFor();

  const { tokens, presets } = await studio.exported();
  expect(tokens.easing).toEqual({ 'card-ease': { value: [0, 0.69, 0.11, 1.1] } });
  expect(presets.card.options.easing).toBe('card-ease');
});

test('a spring redraws as it is tuned, and can set the duration', async () => {
  const studio = await open();
  const drawing = () => studio.ui.getByTestId('curve').getAttribute('d');
  await studio.button('Spring').click();
  for (const [name, value] of [
    ['Damping', '0.3'],
    ['Stiffness', '100'],
  ]) {
    const before = await drawing();
    await studio.field(name).fill(value);
    await expect.poll(drawing).not.toBe(before);
  }

  const [settle] = /\d+/.exec(await studio.ui.getByText('Comes to rest in').first().innerText());
  await studio.button('Let the spring decide').click();
  await expect.poll(studio.timeline).toContain(`0 + ${settle}`);
  expect((await studio.exported()).tokens.easing['card-ease'].value).toEqual({
    dampingRatio: 0.3,
    stiffness: 100,
  });
});

test('steps() is typed, drawn and played, and survives a reload', async () => {
  const studio = await open();
  await studio.button('CSS').click();
  await studio.field('Easing as CSS').fill('steps(0)');
  await expect.poll(studio.alert).toContain('steps(0)');
  await studio.field('Easing as CSS').fill('steps(2,jump-start)');

  await studio.page.reload();
  expect(await studio.field('Easing as CSS').inputValue()).toBe('steps(2, jump-start)');
  await studio.scrubTo(1);
  const card = studio.ui.getByTestId('draft').locator('[data-member]').first();
  expect(await card.evaluate((el) => getComputedStyle(el).opacity)).toBe('0.5');
  expect(JSON.parse(await studio.stored()).version).toBe(2);
  expect((await studio.exported()).tokens.easing['card-ease'].value).toBe('steps(2, jump-start)');
});

test('a whole drag is one step to undo and redo, and a reset can be undone', async () => {
  const studio = await open();
  const curves = [await studio.curve()];
  for (const right of [80, 40]) {
    await studio.dragHandle('Start handle', right, 20);
    curves.push(await studio.curve());
  }

  await studio.page.keyboard.press('ControlOrMeta+z');
  await expect.poll(studio.curve).toEqual(curves[1]);
  await studio.page.keyboard.press('ControlOrMeta+z');
  await expect.poll(studio.curve).toEqual(curves[0]);
  await studio.page.keyboard.press('ControlOrMeta+Shift+z');
  await studio.button('Redo').click();
  await expect.poll(studio.curve).toEqual(curves[2]);

  await studio.button('Reset everything').click();
  await expect.poll(studio.curve).toEqual(curves[0]);
  await studio.button('Undo').click();
  await expect.poll(studio.curve).toEqual(curves[2]);
});

test('a number that takes a preset off its token says so, and can change the token or make one', async () => {
  const studio = await open();
  await studio.setDuration(730);
  await studio.ui.getByText('This no longer follows the token fast').waitFor();
  await studio.button('Change the token').click();
  await studio.field('Distance in px').fill('40');
  await studio.button('Make a token').click();
  await studio.finish('Make it');

  const { tokens, presets } = await studio.exported();
  expect(presets.card.options).toMatchObject({ duration: 'fast', distance: 'card-distance' });
  expect(tokens.duration.fast.value).toBe(730);
  expect(tokens.distance).toEqual({ 'card-distance': { value: { value: 40, unit: 'px' } } });
  expect(await studio.ui.getByText('no longer follows').count()).toBe(0);
});
