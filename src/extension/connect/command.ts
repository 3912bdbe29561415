import { relative } from 'node:path';
import { connect } from '../../tokens/connect/connect.ts';
import { describeConnection } from '../../tokens/connect/describe.ts';
import { writeConnection } from '../../tokens/connect/write-connection.ts';
import { awaitAll, mapAll, printable, refuse } from '../../tokens/model/problems.ts';
import { readWithOverrides, type ReadOptions } from '../../tokens/read/read-tokens.ts';
import { parseOptions, UsageError } from '../cli/command.ts';
import { loadTokenFile } from '../files.ts';
import { withSlashes } from '../package-paths.ts';
import { isTokenFile } from '../token-files/discover.ts';
import { diskAccess } from '../token-files/file-loader.ts';
import { findNamedFiles } from '../token-files/named-files.ts';
import { readFlags, toReadOptions } from '../token-files/read-flags.ts';
import { formatTable } from './format-table.ts';

const OUTPUT = 'src/connected.motion.tokens.json';

export const help = `Usage: animate-tokens connect FILE... [--unit ms|s] [--mode NAME] [--strict]

Prints a token file that makes the built-in tokens and presets follow the design system in those
files, by aliases. Its choices go to standard error, as a table. Save the file in your app:

  npx animate-tokens connect @carbon/motion/tokens/motion.tokens.json > ${OUTPUT}

  FILE            a path or a pattern, in the project or in an installed package
  --unit ms|s     what a time with no unit means, where the values leave doubt
  --mode NAME     the mode or theme to read; repeat it for each axis, as NAME or AXIS=NAME
  --strict        fail if anything that might be motion has to be left out
  -h, --help      this text

Exits with 1 if a file is refused or nothing in it fits, and with 2 if the command is wrong.
`;

/** The aliases resolve only where the app reads the system's files, and in the same way. */
function nextSteps(entries: string[], { unit, mode }: ReadOptions): string {
  const files = entries
    .map((entry) => withSlashes(entry).replace(/^(\.\/)?node_modules\//, ''))
    .filter((entry) => !(isTokenFile(entry) && /^(\.\/)?src\//.test(entry)));
  const options = Object.entries({ files: files.length > 0 ? files : undefined, unit, mode })
    .filter(([, value]) => value !== undefined)
    .map(([option, value]) => printable(`  "${option}": ${JSON.stringify(value)}`));
  const save = `Save the output as ${OUTPUT}, and edit any choice there.`;
  if (options.length === 0) return save;
  return `${save}\nThen add this to the options of the extension, the module or the plugin:\n${options.join(',\n')}`;
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions(args, readFlags);
  if (positionals.length === 0) throw new UsageError("Name the design system's token files.");
  const root = process.cwd();
  const options = toReadOptions(values);
  const entries = [...new Set(positionals)];

  const paths = await awaitAll(entries, (entry) => findNamedFiles(root, entry, 'The command'));
  const files = mapAll(new Set(paths.flat()), (path) =>
    loadTokenFile(path, withSlashes(relative(root, path))),
  );
  const { model, sources, notes } = await readWithOverrides(files, [], {
    ...options,
    ...diskAccess(root),
  });
  for (const note of notes) console.error(note);

  const connection = connect(model);
  if (!connection.links.some(({ match }) => match)) {
    const found = sources.length === 0 ? 'no motion tokens' : 'no token that fits one of ours';
    refuse({ file: entries.join(', '), cause: `Found ${found}.` });
  }
  const { tokens, presets } = describeConnection(connection, model);
  const tables = [tokens, presets].filter(({ rows }) => rows.length > 0).map(formatTable);
  console.error([...tables, nextSteps(entries, options)].join('\n\n'));
  process.stdout.write(writeConnection(connection, sources));
  return 0;
}
