import { expect, test } from 'vitest';
import { filmstrips, isCatalogStory, labelled, stories } from '../stories/story-index.ts';
import { useStorybook } from '../stories/story-viewer.ts';

const show = useStorybook().createViewer();

test.for(labelled([...stories.filter(isCatalogStory), ...filmstrips]))(
  '%s plays, passes axe and logs nothing',
  async ([, id]) => {
    expect((await show(id)).problems).toEqual([]);
  },
);
