import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { fromRoot } from './from-root.ts';

/** Builds the Studio's page into `dist/studio/app`. */
export async function buildStudio(): Promise<void> {
  const vite = fromRoot('node_modules/vite/bin/vite.js');
  // In a process of its own, since Vite shares `NODE_ENV` with the Storybook or test that asks.
  await promisify(execFile)(process.execPath, [vite, 'build', fromRoot('src/studio')], {
    env: { ...process.env, NODE_ENV: 'production' },
  });
}

if (import.meta.main) await buildStudio();
