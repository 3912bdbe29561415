import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, inject, onTestFinished, test } from 'vitest';
import { filmstrips } from '../stories/story-index.ts';
import { useStorybook, withoutAxe } from '../stories/story-viewer.ts';
import { findDifference } from './compare.ts';
import { fileOf } from './paths.ts';
import { photograph, stripViewport } from './photograph.ts';

const { createViewer } = useStorybook();

const changes = [
  ['a changed easing', 'glideInUp', '--motion-easing-decelerate: var(--motion-easing-standard)'],
  ['a changed distance', 'glideInUp', '--motion-distance-medium: 28px'],
  ['a reversed direction', 'glideInUp', '.glideInUp { animation-name: motion-in-above }'],
  ['a changed duration', 'glideInUp', '--motion-duration-400ms: 450ms'],
  ['a changed stagger step', 'diagonal', '--motion-stagger-normal: 90ms'],
];

test.skipIf(inject('updatesBaselines')).for(changes)(
  '%s fails the comparison, and leaves a picture',
  async ([, name, css], { annotate }) => {
    const directory = await mkdtemp(join(tmpdir(), 'animate-diff-'));
    onTestFinished(() => rm(directory, { recursive: true }));
    const story = filmstrips.find((each) => each.name === name);
    const show = createViewer(stripViewport, withoutAxe);

    // Any other story, to have a page to change before the filmstrip plays.
    const { page } = await show(filmstrips.at(-1).id);
    await page.addStyleTag({ content: `:root:root { ${css} }` });
    await show(story.id);

    const screenshot = await photograph(page);
    const difference = await findDifference(fileOf(story), screenshot, directory);
    expect(difference).toMatch(/pixels differ/);
    expect(existsSync(join(directory, fileOf(story)))).toBe(true);
    await annotate(difference.split('.')[0]);
  },
);
