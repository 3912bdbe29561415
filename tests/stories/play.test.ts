import { expect, test } from 'vitest';
import { labelled, stories } from './story-index.ts';
import { useStorybook } from './story-viewer.ts';

const show = useStorybook().createViewer();

test.for(labelled(stories))('%s plays, passes axe and logs nothing', async ([, id]) => {
  expect((await show(id)).problems).toEqual([]);
});
