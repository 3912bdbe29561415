import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import sirv from 'sirv';
import type { TestProject } from 'vitest/node';
import { listen } from '../../scripts/listen.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** Where the static Storybook is served, with no slash at the end. */
    storybookUrl: string;
  }
}

const root = join(import.meta.dirname, '../..');

async function build(directory: string) {
  // Vitest's variables would turn the build into a test build.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(VITEST|NODE_ENV$|MODE$|TEST$)/.test(name)),
  );
  const args = ['run', 'build:storybook', '--', '--output-dir', directory];
  await promisify(execFile)('npm', args, { cwd: root, env, shell: process.platform === 'win32' });
}

async function buildAndServe(project: TestProject) {
  const prebuilt = process.env.STORYBOOK_DIR;
  const directory = prebuilt ?? (await mkdtemp(join(tmpdir(), 'animate-storybook-')));
  if (!prebuilt) {
    project.vitest.onClose(() => rm(directory, { recursive: true, force: true }));
    await build(directory);
  }

  const { origin, close } = await listen(sirv(directory, { maxAge: 3600 }));
  project.vitest.onClose(close);
  return origin;
}

// Each project loads its own copy of this module, so they meet on the global object.
const shared = globalThis as { staticStorybook?: Promise<string> };

/**
 * A `globalSetup` that builds the Storybook once for all projects and serves it on loopback. Tests
 * read `inject('storybookUrl')`. `STORYBOOK_DIR` names a finished build to serve instead.
 */
export default async function setup(project: TestProject) {
  shared.staticStorybook ??= buildAndServe(project);
  project.provide('storybookUrl', await shared.staticStorybook);
}
