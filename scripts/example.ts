import { execSync } from 'node:child_process';
import manifest from '../package.json' with { type: 'json' };
import { fromRoot } from './from-root.ts';

const example = fromRoot('examples/quasar-app');
const run = (command: string, cwd: string): unknown => execSync(command, { cwd, stdio: 'inherit' });

run('npm pack --loglevel warn', fromRoot(''));
run(`npm install --no-save ../../${manifest.name}-${manifest.version}.tgz`, example);
run('npm run dev', example);
