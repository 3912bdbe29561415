import { expect, test } from 'vitest';
import { previewUrl, useStudio, type Studio } from './support/studio.ts';

const { open, newProfile } = useStudio();

const members = (studio: Studio, frame: string) =>
  studio.ui.getByTestId(frame).locator('[data-member]:not(.unseen *)');
const opacities = (studio: Studio, frame: string) =>
  members(studio, frame).evaluateAll((all) => all.map((el) => +getComputedStyle(el).opacity));
const advice = (studio: Studio) => studio.ui.getByLabel('Advice').innerText();
const position = (studio: Studio) =>
  studio.slider('Scrubber').getAttribute('aria-valuenow').then(Number);

test('the timeline shows what the runtime plays on each kind of content', async () => {
  const studio = await open();
  await studio.setDuration(700);
  await studio.field('Delay in ms').fill('100');
  const after = (...delays: number[]) => delays.map((delay) => `${delay} + 700`);
  await expect.poll(studio.timeline).toEqual(after(100, 140, 180, 140, 180, 220));

  await studio.button('List').click();
  await studio.field('Max wait in ms').fill('50');
  await expect.poll(studio.timeline).toEqual(after(100, 110, 120, 130, 140, 150));

  await studio.button('Hero').click();
  await studio.button('Out').click();
  await expect.poll(studio.timeline).toEqual(after(0, 0, 0, 0, 0));
  await studio.scrubTo(69);
  expect(Math.max(...(await opacities(studio, 'draft')))).toBeLessThan(0.1);
});

test('the scrubber holds the draft and the default on one frame, also through an edit', async () => {
  const studio = await open();
  await studio.scrubTo(6);
  const builtIn = await opacities(studio, 'default');
  expect(builtIn[0]).toBeGreaterThan(builtIn[1]);
  expect(builtIn[1]).toBeGreaterThan(0);
  expect(builtIn[5]).toBe(0);
  expect(await opacities(studio, 'draft')).toEqual(builtIn);

  await studio.setDuration(2000);
  await expect.poll(studio.timeline).toContain('0 + 2000');
  expect((await opacities(studio, 'draft'))[0]).toBeLessThan(builtIn[0]);
  expect(await opacities(studio, 'default')).toEqual(builtIn);
  expect(await position(studio)).toBe(60);

  await studio.button('Reduced').click();
  await studio.scrubTo(0);
  expect(await opacities(studio, 'draft')).toEqual([0, 0, 0, 0, 0, 0]);
  expect(await opacities(studio, 'reduced')).toEqual([1, 1, 1, 1, 1, 1]);
});

test('an effect that the runtime veils during its delay can be scrubbed back and forth', async () => {
  const studio = await open();
  await studio.choose('Effect', 'slideInUp');
  await studio.button('Replay').click();
  await studio.button('Play').waitFor();
  expect(await opacities(studio, 'draft')).toEqual([1, 1, 1, 1, 1, 1]);
  await studio.scrubTo(5);
  expect(await opacities(studio, 'draft')).toEqual([1, 1, 0, 1, 0, 0]);
});

test('slow motion slows the clock, and a loop starts over', async () => {
  const profile = await newProfile();
  await profile.clock.install();
  const studio = await open(previewUrl(), profile);
  await studio.button('0.25×').click();
  await profile.clock.pauseAt(Date.now() + 3_600_000);

  await studio.button('Loop').click();
  await profile.clock.runFor(1000);
  expect(await position(studio)).toBeGreaterThan(235);
  expect(await position(studio)).toBeLessThanOrEqual(250);
  await profile.clock.runFor(1800);
  expect(await position(studio)).toBe(620);
  await profile.clock.runFor(1000);
  expect(await position(studio)).toBeGreaterThan(0);
  expect(await position(studio)).toBeLessThan(250);
});

test('the scrolling page plays only what has passed the threshold', async () => {
  const studio = await open();
  await studio.field('Threshold in %').fill('90');
  await studio.button('Scroll').click();
  const card = members(studio, 'scroll').first();
  const showShare = (share: number) =>
    card.evaluate((el: HTMLElement, share) => {
      const page = el.closest('.scroll-trial');
      page.scrollTop = el.offsetTop + el.offsetHeight * share - page.clientHeight;
      // An observer of our own reports no earlier than the runtime's.
      return new Promise((seen) => new IntersectionObserver(() => setTimeout(seen)).observe(el));
    }, share);

  await showShare(0.5);
  expect(await card.getAttribute('data-animate-state')).toBe('waiting');
  await showShare(1.1);
  await expect.poll(() => card.getAttribute('data-animate-state')).toBe('done');
});

test('advice comes with a long wait, a slow exit and a costly effect, and goes with them', async () => {
  const studio = await open();
  await expect.poll(() => advice(studio)).toContain('No long waits');

  await studio.field('Step in ms').fill('300');
  await expect.poll(() => advice(studio)).toContain('It starts after 900 ms');
  await studio.button('Cap the wait').click();
  await expect.poll(studio.timeline).toContain('600 + 500');

  await studio.pick('default');
  await studio.choose('Exit', 'hinge');
  await expect.poll(() => advice(studio)).toContain('2000 ms to leave and 400 ms to arrive');
  await studio.button('Match them').click();
  await expect.poll(() => advice(studio)).toContain('No long waits');

  await studio.choose('Effect', 'blurIn');
  await expect.poll(() => advice(studio)).toContain('blurIn costs paint time');
});

test('under reduced motion the content is shown, and the Studio says why it is still', async () => {
  const studio = await open(previewUrl(), await newProfile({ reducedMotion: 'reduce' }));
  await expect.poll(() => advice(studio)).toContain('reduced motion');
  expect(await opacities(studio, 'draft')).toEqual([1, 1, 1, 1, 1, 1]);
});
