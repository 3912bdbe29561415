import { describe, expect, test } from 'vitest';
import { labelled, stories } from '../stories/story-index.ts';
import { desktop, useStorybook, withoutAxe } from '../stories/story-viewer.ts';

const { createViewer } = useStorybook();

const ofAddon = stories.filter(({ title }) =>
  /^(Foundations|Quasar\/Components|Effects\/Presets|Stagger\/Patterns)$/.test(title),
);

describe.for(['productive', 'expressive'])('in the scheme %s', (motionScheme) => {
  const show = createViewer(desktop, { ...withoutAxe, motionScheme });

  test.for(labelled(ofAddon))('%s passes its test', async ([, id]) => {
    const { page, problems } = await show(id);
    expect(problems).toEqual([]);
    expect(await page.locator('html').getAttribute('data-motion-scheme')).toBe(motionScheme);
  });
});
