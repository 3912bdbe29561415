#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { quote, TokenError } from '../tokens/model/problems.ts';
import { isOneLetterFrom } from '../utils/one-letter.ts';
import { UsageError, type Command } from './command.ts';

/** Each is loaded only when it runs, since some bring parsers that the others don't need. */
const commands = new Map<string, () => Promise<Command>>([
  ['adopt', () => import('./adopt/command.ts')],
  ['connect', () => import('./connect/command.ts')],
]);

function asksForHelp(args: string[]): boolean {
  const options = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  return options.includes('--help') || options.includes('-h');
}

/** Without this, a misspelt command would be reported as a token file that is missing. */
function assertNotMisspelt(word: string): void {
  const meant = [...commands.keys()].find((name) => isOneLetterFrom(word, name));
  if (meant && !existsSync(word))
    throw new UsageError(`There is no command ${quote(word)}. Did you mean "${meant}"?`);
}

async function main(args: string[]): Promise<number> {
  const [first = ''] = args;
  const load = commands.get(first);
  const command: Command = await (load ? load() : import('./convert.ts'));
  if (asksForHelp(args)) {
    process.stdout.write(command.help);
    return 0;
  }
  try {
    assertNotMisspelt(first);
    return await command.run(load ? args.slice(1) : args);
  } catch (error) {
    if (error instanceof UsageError) {
      console.error(`${error.message}\n${command.help.split('\n')[0]}`);
      return 2;
    }
    if (!(error instanceof TokenError)) throw error;
    console.error(error.message);
    return 1;
  }
}

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});
process.exitCode = await main(process.argv.slice(2));
