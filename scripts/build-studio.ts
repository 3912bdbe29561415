import { fromRoot } from './from-root.ts';
import { runForProduction } from './run-for-production.ts';

/** Builds the Studio's page into `dist/studio/app`. */
export async function buildStudio(): Promise<void> {
  const vite = fromRoot('node_modules/vite/bin/vite.js');
  await runForProduction(vite, 'build', fromRoot('src/studio'));
}

if (import.meta.main) await buildStudio();
