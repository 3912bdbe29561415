import type { TestProject } from 'vitest/node';
import { provideStorybook } from './static-storybook.ts';

/** A `globalSetup` for the Storybook as it is published, with Vue's production build. */
export default (project: TestProject) => provideStorybook(project, { hasVueWarnings: false });
