import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sirv from 'sirv';
import { buildStudio } from '../../../scripts/build-studio.ts';
import { fromRoot } from '../../../scripts/from-root.ts';
import { listen } from '../../../scripts/listen.ts';
import { writeStaticStudio } from '../../../src/extension/studio/index.ts';

/** Serves the Studio as this project's built Storybook holds it, but with no Storybook to start. */
export default async function setup({ provide }) {
  await buildStudio();
  const site = await mkdtemp(join(tmpdir(), 'animate-studio-'));
  await writeStaticStudio(site, { tokens: { root: fromRoot(''), dirs: [site] } });
  const { origin, close } = await listen(sirv(site, { maxAge: 3600 }));
  provide('studioUrl', `${origin}/__animate/`);

  return async () => {
    await close();
    await rm(site, { recursive: true });
  };
}
