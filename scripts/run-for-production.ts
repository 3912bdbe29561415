import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/**
 * Runs a Node script that builds with Vite, and gives what it prints. It has a process of its own,
 * since Vite shares `NODE_ENV` with the Storybook or test that asks.
 */
export async function runForProduction(script: string, ...args: string[]): Promise<string> {
  const { stdout } = await promisify(execFile)(process.execPath, [script, ...args], {
    env: { ...process.env, NODE_ENV: 'production' },
  });
  return stdout;
}
