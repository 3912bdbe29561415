#!/usr/bin/env node
import { parseArgs } from 'node:util';
import {
  readTokens,
  TokenError,
  tokenKinds,
  writeCss,
  writeJson,
  writeScss,
  type ReadOptions,
  type ReadResult,
  type TimeUnit,
} from '../tokens/index.ts';
import { mapAll, quote, refuse } from '../tokens/model/problems.ts';
import { loadTokenFile } from './files.ts';
import { createFileLoader } from './token-files/file-loader.ts';

const HELP = `Usage: animate-tokens FILE... [--format scss|css|json] [--unit ms|s] [--mode NAME] [--strict]

Converts design token files to motion tokens, on standard output. It reads JSON, JSON5, YAML and
CSS custom properties: DTCG and its resolvers, the older form with no "$", Tokens Studio, Theo and
Figma. Aliases may cross the files.

  --format scss   the block for quasar.variables.scss (default)
  --format css    CSS variables
  --format json   a *.motion.tokens.json file, with any presets
  --unit ms|s     what a time with no unit means, where the values leave doubt
  --mode NAME     the mode or theme to read; repeat it for each axis, as NAME or AXIS=NAME
  --strict        fail if anything that might be motion has to be left out
  -h, --help      this text

Exits with 1 if a file is refused, and with 2 if the command is wrong.
`;

const writers = { scss: writeScss, css: writeCss, json: writeJson };

interface Command {
  paths: string[];
  format: keyof typeof writers;
  options: ReadOptions;
}

function choose<Choice extends string>(option: string, given: string, choices: Choice[]): Choice {
  const choice = choices.find((each) => each === given.toLowerCase());
  if (choice) return choice;
  throw new Error(`--${option} must be one of ${choices.join(', ')}, not ${quote(given)}.`);
}

function parseCommand(): Command | 'help' {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      format: { type: 'string', default: 'scss' },
      unit: { type: 'string' },
      mode: { type: 'string', multiple: true },
      strict: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return 'help';
  if (positionals.length === 0) throw new Error('Name at least one token file.');
  const { unit, mode, strict } = values;
  return {
    paths: [...new Set(positionals)],
    format: choose('format', values.format, ['scss', 'css', 'json']),
    options: {
      unit: unit === undefined ? undefined : choose<TimeUnit>('unit', unit, ['ms', 's']),
      mode,
      strict,
    },
  };
}

const count = (amount: number, noun: string): string =>
  `${amount} ${noun}${amount === 1 ? '' : 's'}`;

function summarise({ model, skipped }: ReadResult, { paths, format }: Command): string[] {
  const tokens = tokenKinds.flatMap((kind) => Object.keys(model.tokens[kind])).length;
  const presets = Object.keys(model.presets).length;
  const skips = `Skipped ${count(skipped, 'other token')}.`;
  if (tokens + presets === 0) {
    refuse({ file: paths.join(', '), cause: `Found no motion tokens or presets. ${skips}` });
  }
  return [
    `Read ${count(tokens, 'motion token')} and ${count(presets, 'preset')}. ${skips}`,
    ...(presets > 0 && format !== 'json' ? ['Presets are written only with --format json.'] : []),
  ];
}

async function run(): Promise<number> {
  let command: Command | 'help';
  try {
    command = parseCommand();
  } catch (error) {
    console.error(`${(error as Error).message}\n${HELP.split('\n')[0]}`);
    return 2;
  }
  if (command === 'help') {
    process.stdout.write(HELP);
    return 0;
  }

  try {
    const files = mapAll(command.paths, loadTokenFile);
    const loadFile = createFileLoader(process.cwd());
    const result = await readTokens(files, { ...command.options, loadFile });
    for (const note of result.notes) console.error(note);
    console.error(summarise(result, command).join('\n'));
    process.stdout.write(writers[command.format](result.model));
    return 0;
  } catch (error) {
    if (!(error instanceof TokenError)) throw error;
    console.error(error.message);
    return 1;
  }
}

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});
process.exitCode = await run();
