import { expect, vi } from 'vitest';
import { chromiumOptions } from '../../scripts/chromium.ts';
import { run } from './support/run.ts';

/** The team's stories that are meant to fail their check, and what each must say. */
export const checkFailures = {
  'Own On Mount': expect.stringMatching(
    /“Half price” heading.*\(h2\.sale\).*420ms.*ease-out.*src\/sale\.css:2/,
  ),
  'Own On Click': expect.stringMatching(/“Two pounds”.*\(p\.price\).*730ms.*src\/PriceTag\.vue/),
  'Own On View': expect.stringMatching(/“Figs”.*510ms/),
  Misspelt: expect.stringContaining(`animate.check must be 'error', 'report' or 'off', not "eror"`),
};

/**
 * Runs a team's stories under Storybook's Vitest addon. It gives the names of those that passed,
 * and the errors of the stories and files that didn't.
 */
export async function runVitest(team) {
  vi.stubEnv('LAUNCH_OPTIONS', JSON.stringify(await chromiumOptions()));
  const vitest = team.path('node_modules/vitest/vitest.mjs');
  const flags = ['--reporter=default', '--reporter=json', '--outputFile=results.json'];
  const output = await run(team.dir, process.execPath, vitest, 'run', '--maxWorkers=1', ...flags)
    // Some stories are meant to fail.
    .catch((error) => error.message);
  expect(output).toContain('Test Files');
  expect(output).not.toContain('Unhandled');

  const files = JSON.parse(team.read('results.json')).testResults;
  const stories = files.flatMap(({ assertionResults }) => assertionResults);
  const failures = Object.fromEntries([
    ...files.filter(({ message }) => message).map(({ name, message }) => [name, message]),
    ...stories
      .filter(({ status }) => status !== 'passed')
      .map(({ title, failureMessages }) => [title, failureMessages.join()]),
  ]);
  const passed = stories.filter(({ status }) => status === 'passed').map(({ title }) => title);
  return { output, passed, failures };
}
