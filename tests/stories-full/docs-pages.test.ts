import { describe, expect, test } from 'vitest';
import { axeViolations } from '../stories/axe.ts';
import { docsPages, entries, labelled, stories } from '../stories/story-index.ts';
import { desktop, phone, useStorybook } from '../stories/story-viewer.ts';

const { visit } = useStorybook();

describe.for([
  ['light', desktop],
  ['dark', phone],
] as const)('in the %s scheme', ([colorScheme, device]) => {
  test.for(labelled(docsPages))(
    '%s shows all its stories, passes axe with its code open, and logs nothing',
    async ([, id]) => {
      const { title } = entries.find((entry) => entry.id === id);
      const count = stories.filter((story) => story.title === title).length;
      // Reduced motion puts every story at its end, where all of its text can be judged.
      const { page, problems } = await visit(
        `iframe.html?viewMode=docs&id=${id}&globals=motion:reduce`,
        { ...device, colorScheme },
      );
      await expect.poll(() => page.locator('.sb-story [data-v-app]').count()).toBe(count);

      const toggles = page.getByText('Show code', { exact: true });
      await expect.poll(() => toggles.count()).toBe(count);
      await toggles.evaluateAll((all) => all.forEach((toggle) => toggle.click()));
      await expect
        .poll(() => page.locator('pre:has(.token)').count())
        .toBeGreaterThanOrEqual(count);

      expect(await axeViolations(page, '#storybook-docs')).toEqual([]);
      expect(problems).toEqual([]);
    },
  );
});
