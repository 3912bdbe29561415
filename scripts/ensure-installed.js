// Plain JavaScript: this runs on the machine's own Node, before the project's Node is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** @type {(path: string) => Record<string, { version?: string, optional?: boolean }>} */
const packagesOf = (path) =>
  existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};

const installed = packagesOf('node_modules/.package-lock.json');
const isMissing = Object.entries(packagesOf('package-lock.json')).some(
  ([path, { version, optional }]) => path && !optional && installed[path]?.version !== version,
);

if (isMissing) {
  console.log('Installing the dependencies and building the package. This takes a minute or two…');
  // npm warns that most tools need a newer Node, though they will run on the one that it installs.
  const { status, stdout, stderr } = spawnSync(
    'npm ci --include=dev --loglevel=error --no-audit --no-fund',
    { shell: true, encoding: 'utf8', maxBuffer: Infinity },
  );
  if (status !== 0) {
    console.error(
      `${stdout}${stderr}\nThe install failed. Run \`npm ci\` to see all of its output.`,
    );
    process.exit(status ?? 1);
  }
  console.log('Installed.');
}
