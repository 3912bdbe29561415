import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, inject, onTestFinished, test, vi } from 'vitest';
import { checkFailures, runTestRunner, runVitest } from './storybook-runners.ts';
import { appIn } from './support/example.ts';
import { npmInstall, run } from './support/run.ts';
import { serve } from './support/serve.ts';

const team = appIn(join(inject('folders').scratch, 'storybook-10'));

beforeAll(async () => {
  vi.stubEnv('STORYBOOK_DISABLE_TELEMETRY', '1');
  for (const folder of ['storybook-team', 'storybook-10']) {
    cpSync(join(import.meta.dirname, folder), team.dir, { recursive: true });
  }
  await npmInstall(team.dir, inject('folders').tarball);
});

test(
  'Storybook 10 with Vitest 4 fails only what the check refuses',
  { timeout: 600_000 },
  async () => {
    const { output, passed, failures } = await runVitest(team);
    expect(output).toContain('RUN  v4.');
    expect(failures).toEqual(checkFailures);
    expect(passed).toEqual(expect.arrayContaining(['teaser', 'Offers', 'TokensOnClick']));
  },
);

// The test runner doesn't start on Storybook 11.
test('the test runner fails only what the check refuses', { timeout: 600_000 }, async () => {
  const cli = team.path('node_modules/storybook/dist/bin/dispatcher.js');
  await run(team.dir, process.execPath, cli, 'build', '--quiet', '--output-dir', 'static');
  const server = await serve(team.path('static'));
  onTestFinished(server.close);

  const { passed, failures } = await runTestRunner(team, server.url);
  expect(failures).toEqual(checkFailures);
  expect(passed).toEqual(expect.arrayContaining(['Offers', 'TokensOnClick', 'Allowed']));
});
