import { expect, test } from 'vitest';
import { storyPath, useStorybook } from '../stories/story-viewer.ts';

const { visit } = useStorybook();

/** The sizes in kB of the files that a story has loaded by the time it shows, largest first. */
async function loadedBy(id: string, extension: string): Promise<number[]> {
  const { page } = await visit(storyPath(id));
  await page.locator('#storybook-root :is(main, .scene)').waitFor();
  const files = await page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .map(({ name, decodedBodySize }) => ({ name, decodedBodySize })),
  );
  return files
    .filter(({ name }) => name.endsWith(extension))
    .map(({ decodedBodySize }) => decodedBodySize / 1000)
    .sort((a, b) => b - a);
}

const sum = (sizes: number[]) => sizes.reduce((total, size) => total + size);

test.for(['introduction--introduction', 'effects-gallery--gallery', 'effects-presets--card'])(
  '%s loads neither the docs pages nor Quasar',
  async (id) => {
    const scripts = await loadedBy(id, '.js');
    expect(scripts[0], 'the preview script').toBeLessThan(1190);
    expect(sum(scripts)).toBeLessThan(1400);
    expect(sum(await loadedBy(id, '.css'))).toBeLessThan(218);
  },
);
