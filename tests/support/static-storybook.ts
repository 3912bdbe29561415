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

async function build(directory: string, hasVueWarnings: boolean) {
  // Vitest's variables would turn the build into a test build.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(VITEST|NODE_ENV$|MODE$|TEST$)/.test(name)),
  );
  env.STORYBOOK_VUE_WARNINGS = String(hasVueWarnings);
  const args = ['run', 'build:storybook', '--', '--output-dir', directory];
  await promisify(execFile)('npm', args, { cwd: root, env, shell: process.platform === 'win32' });
}

async function buildAndServe(project: TestProject, hasVueWarnings: boolean) {
  const prebuilt = process.env.STORYBOOK_DIR;
  const directory = prebuilt ?? (await mkdtemp(join(tmpdir(), 'animate-storybook-')));
  if (!prebuilt) {
    project.vitest.onClose(() => rm(directory, { recursive: true, force: true }));
    await build(directory, hasVueWarnings);
  }

  const { origin, close } = await listen(sirv(directory, { maxAge: 3600 }));
  project.vitest.onClose(close);
  return origin;
}

// Each project loads its own copy of this module, so they meet on the global object.
const shared = globalThis as { staticStorybooks?: Map<boolean, Promise<string>> };

/**
 * Builds the Storybook once for all projects and serves it on loopback. Tests read
 * `inject('storybookUrl')`. `STORYBOOK_DIR` names a finished build to serve instead.
 */
export async function provideStorybook(project: TestProject, { hasVueWarnings }) {
  const builds = (shared.staticStorybooks ??= new Map());
  if (!builds.has(hasVueWarnings))
    builds.set(hasVueWarnings, buildAndServe(project, hasVueWarnings));
  project.provide('storybookUrl', await builds.get(hasVueWarnings));
}

/** A `globalSetup` for a build that keeps Vue's warnings, so that a test fails on them. */
export default (project: TestProject) => provideStorybook(project, { hasVueWarnings: true });
