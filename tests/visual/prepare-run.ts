import { rm } from 'node:fs/promises';
import type { TestProject } from 'vitest/node';
import { failuresDirectory } from './paths.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** Whether Vitest was given `--update`. */
    updatesBaselines: boolean;
  }
}

export default async function prepareRun(project: TestProject) {
  await rm(failuresDirectory, { recursive: true, force: true });
  project.provide(
    'updatesBaselines',
    project.vitest.config.snapshotOptions.updateSnapshot === 'all',
  );
}
