import { expect } from 'vitest';
import { useStudio } from '../../studio/support/studio.ts';

const ADDRESS = /Preset Studio\W+(http\S+\/__animate\/)/;

/** Gives a check: the printed address opens a Studio that sees the app's elements, and saves. */
export function useStudioCheck() {
  const { open, newProfile } = useStudio({ viewport: { width: 1280, height: 800 } });

  return async function expectStudio(server, app, dir: string) {
    await expect.poll(server.output).toMatch(ADDRESS);
    const studio = await open(ADDRESS.exec(server.output())[1], await newProfile());
    await studio.button('Presets').click();
    // A count shows only once the seam has found the elements in the frame.
    await studio.ui
      .getByRole('navigation')
      .getByTitle('teaser')
      .getByRole('img')
      .waitFor({ timeout: 120_000 });
    await studio.pick('teaser');
    await studio.setDuration(870);
    await studio.save();

    const file = `${dir}/studio.motion.tokens.json`;
    expect(app.read(file)).toContain('870');
    app.remove(file);
  };
}
