import { spawnSync } from 'node:child_process';

if (!process.env.CHROMATIC_PROJECT_TOKEN) {
  console.error(
    'CHROMATIC_PROJECT_TOKEN is not set. Create a project on chromatic.com and put its token in ' +
      'that variable.\n`npm run test:visual` compares the same filmstrips offline, with no token.',
  );
  process.exit(1);
}

const { status } = spawnSync('chromatic', process.argv.slice(2), {
  stdio: 'inherit',
  shell: process.platform === 'win32',
});
process.exit(status ?? 1);
