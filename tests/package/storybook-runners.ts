import { stripVTControlCharacters } from 'node:util';
import { expect, vi } from 'vitest';
import { chromiumOptions } from '../../scripts/chromium.ts';
import { run } from './support/run.ts';

/** The team's stories that are meant to fail their check, and what each must say. */
export const checkFailures = {
  OwnOnMount: expect.stringMatching(
    /“Half price” heading.*\(h2\.sale\).*420ms.*ease-out.*src\/sale\.css:2/,
  ),
  OwnOnClick: expect.stringMatching(/“Two pounds”.*\(p\.price\).*730ms.*src\/PriceTag\.vue/),
  OwnOnView: expect.stringMatching(/“Figs”.*510ms/),
  Misspelt: expect.stringContaining(`animate.check must be 'error', 'report' or 'off', not "eror"`),
};

/** Gives the names of the stories that passed, and the errors of the stories and files that didn't. */
async function runStories(team, nameOf: (result) => string, script: string, ...args: string[]) {
  vi.stubEnv('LAUNCH_OPTIONS', JSON.stringify(await chromiumOptions()));
  team.write('results.json', '');
  const flags = ['--maxWorkers=1', '--outputFile', 'results.json'];
  const output = await run(team.dir, process.execPath, team.path(script), ...args, ...flags)
    // Some stories are meant to fail.
    .catch((error) => error.message);
  expect(team.read('results.json'), output).not.toBe('');
  expect(output).not.toContain('Unhandled');

  const files = JSON.parse(team.read('results.json')).testResults;
  const stories = files.flatMap(({ assertionResults }) => assertionResults);
  const failures = Object.fromEntries([
    ...files
      .filter(({ message, assertionResults }) => message && assertionResults.length === 0)
      .map(({ name, message }) => [name, message]),
    ...stories
      .filter(({ status }) => status !== 'passed')
      .map((story) => [nameOf(story), stripVTControlCharacters(story.failureMessages.join())]),
  ]);
  const passed = stories.filter(({ status }) => status === 'passed').map(nameOf);
  return { output, passed, failures };
}

/** Runs a team's stories under Storybook's Vitest addon. */
export const runVitest = (team) =>
  runStories(
    team,
    ({ title }) => title.replaceAll(' ', ''),
    'node_modules/vitest/vitest.mjs',
    ...['run', '--reporter=default', '--reporter=json'],
  );

/** Runs the stories of a served Storybook under `@storybook/test-runner`. */
export const runTestRunner = (team, url: string) =>
  runStories(
    team,
    ({ ancestorTitles }) => ancestorTitles.at(-1),
    'node_modules/@storybook/test-runner/dist/test-storybook.js',
    ...['--url', url, '--json', '--testTimeout=120000'],
  );
