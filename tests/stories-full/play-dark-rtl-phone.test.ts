import { expect, test } from 'vitest';
import { isEffectStory, labelled, stories } from '../stories/story-index.ts';
import { phone, useStorybook } from '../stories/story-viewer.ts';

const show = useStorybook().createViewer(phone, { theme: 'dark', direction: 'rtl' });

// The effects share one demo, so those that mirror stand for the rest.
const distinct = stories.filter((story) => !isEffectStory(story) || /Start$/.test(story.name));

test.for(labelled(distinct))('%s also holds in dark and RTL on a phone', async ([, id]) => {
  const { page, problems } = await show(id);
  expect(problems).toEqual([]);
  expect(await page.locator('[dir=rtl] > .body--dark').count()).toBe(1);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
    phone.viewport.width,
  );
});
