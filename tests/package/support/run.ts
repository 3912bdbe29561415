import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter, dirname } from 'node:path';

/** A user's shell: this Node, and nothing that npm or Vitest set for the test run. */
function userEnv(extra = {}) {
  const isOfTestRun =
    /^(npm_(package|lifecycle|config_local_prefix)|VITEST|NODE_ENV$|NODE_PATH$|TEST$|FORCE_COLOR$)/;
  const inherited = Object.entries(process.env).filter(([name]) => !isOfTestRun.test(name));
  const PATH = `${dirname(process.execPath)}${delimiter}${process.env.PATH}`;
  return {
    ...Object.fromEntries(inherited),
    PATH,
    NO_COLOR: '1',
    NUXT_TELEMETRY_DISABLED: '1',
    ...extra,
  };
}

/** Runs a command to its end. If it fails, the error holds all that it printed. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = execFile(command, args, { cwd, env: userEnv() }, (error, stdout, stderr) => {
      if (error) reject(new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`));
      else resolve(stdout + stderr);
    });
    child.stdin.end();
  });
}

/** Starts a Node script that keeps running. */
export function start(cwd: string, args: string[], env = {}) {
  const child = spawn(process.execPath, args, {
    cwd,
    env: userEnv(env),
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const exited = once(child, 'exit');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  return {
    output: () => output,
    async stop() {
      child.kill();
      await exited;
    },
  };
}

export const npmInstall = (cwd: string, ...specs: string[]) =>
  run(cwd, 'npm', 'install', '--no-audit', '--no-fund', ...specs);
