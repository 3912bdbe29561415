import type { Page } from 'playwright';
import { describe, expect, test } from 'vitest';
import { labelled, stories } from '../stories/story-index.ts';
import { desktop, storyPath, useStorybook, withoutAxe } from '../stories/story-viewer.ts';

const { visit, createViewer } = useStorybook();

/** Runs in the preview: the words that are set from right to left, outside the demos. */
function turnedText() {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const turned = [];
  while (walker.nextNode()) {
    const { parentElement: el, textContent } = walker.currentNode;
    const isOfManual = textContent.trim() && el.checkVisibility() && !el.closest('.manual-demo');
    if (isOfManual && getComputedStyle(el).direction === 'rtl') turned.push(textContent);
  }
  return turned;
}

const directionOf = (page: Page, selector: string) =>
  page
    .locator(selector)
    .first()
    .evaluate((el) => getComputedStyle(el).direction);

describe('in RTL', () => {
  const show = createViewer(desktop, { ...withoutAxe, direction: 'rtl' });
  const pages = stories.filter(
    ({ tags, title }) => tags?.includes('page') && !/Studio/.test(title),
  );

  test.for([
    ...labelled(pages),
    ['a preset', 'effects-presets--list'],
    ['a filmstrip', 'filmstrips-presets--list'],
  ])('the English of %s reads from the left', async ([, id]) => {
    const { page } = await show(id);
    expect(await page.evaluate(turnedText)).toEqual([]);
  });

  test.for([
    ['effects-gallery--gallery', '.ghost-frames'],
    ['foundations--stagger-steps', '.timeline'],
    ['effects-presets--list', '.scene > *'],
  ])('the demo of %s is turned', async ([id, demo]) => {
    expect(await directionOf((await show(id)).page, demo)).toBe('rtl');
  });

  test('a docs page turns only its stories', async () => {
    const { page } = await visit(
      'iframe.html?viewMode=docs&id=recipes--overview&globals=direction:rtl',
    );
    expect(await directionOf(page, '.scene')).toBe('rtl');
    expect(await page.evaluate(turnedText)).toEqual([]);
  });
});

test('under reduced motion, a stagger board says why nothing waits', async () => {
  const { page } = await visit(`${storyPath('stagger-patterns--ripple')};motion:reduce`);
  await page.getByText('all members show together').waitFor();
  expect(new Set(await page.locator('.member').allInnerTexts())).toEqual(new Set(['0']));
  expect(await page.getByRole('status').innerText()).toBe('Motion is reduced');
});
