import { vi } from 'vitest';
import { chromiumOptions } from '../../scripts/chromium.ts';
import { run } from './support/run.ts';

/** Runs a team's stories under Storybook's Vitest addon. If one fails, the error holds the output. */
export async function runVitest(team, ...filters: string[]) {
  vi.stubEnv('LAUNCH_OPTIONS', JSON.stringify(await chromiumOptions()));
  const vitest = team.path('node_modules/vitest/vitest.mjs');
  const flags = ['--reporter=verbose', '--maxWorkers=1'];
  return run(team.dir, process.execPath, vitest, 'run', ...flags, ...filters);
}
