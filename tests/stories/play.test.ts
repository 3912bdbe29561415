import { expect, test } from 'vitest';
import { isCatalogStory, labelled, stories } from './story-index.ts';
import { useStorybook } from './story-viewer.ts';

const show = useStorybook().createViewer();

// tests/stories-full plays the rest.
const own = stories.filter((story) => !isCatalogStory(story));

test.for(labelled(own))('%s plays, passes axe and logs nothing', async ([, id]) => {
  expect((await show(id)).problems).toEqual([]);
});
