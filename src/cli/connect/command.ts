import { relative } from 'node:path';
import { connect } from '../../tokens/connect/connect.ts';
import { describeConnection } from '../../tokens/connect/describe.ts';
import { writeConnection } from '../../tokens/connect/write-connection.ts';
import { mergeModels } from '../../tokens/model/merge.ts';
import { emptyModel, type MotionModel } from '../../tokens/model/model.ts';
import { awaitAll, mapAll, printable, refuse, TokenError } from '../../tokens/model/problems.ts';
import type { TokenFile } from '../../tokens/read/decode.ts';
import { readWithOverrides, type ReadOptions } from '../../tokens/read/read-tokens.ts';
import { parseOptions, UsageError } from '../command.ts';
import { loadTokenFile } from '../../extension/files.ts';
import { withSlashes } from '../../extension/package-paths.ts';
import { isTokenFile } from '../../extension/token-files/discover.ts';
import { diskAccess } from '../../extension/token-files/file-loader.ts';
import { findNamedFiles } from '../../extension/token-files/named-files.ts';
import { readFlags, toReadOptions } from '../read-flags.ts';
import { formatTable } from './format-table.ts';
import { findOwnFiles, OUTPUT_NAME, withoutOwnChoices } from './own-choices.ts';

const OUTPUT = `src/${OUTPUT_NAME}`;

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

const loadFiles = (root: string, paths: Iterable<string>): TokenFile[] =>
  mapAll(paths, (path) => loadTokenFile(path, withSlashes(relative(root, path))));

/** What the app's own token files define. They may need files that the command wasn't given. */
async function readOwn(
  root: string,
  paths: Set<string>,
  options: ReadOptions,
): Promise<MotionModel> {
  const ownPaths = await findOwnFiles(root, paths);
  if (ownPaths.length === 0) return emptyModel();
  try {
    const read = await readWithOverrides(
      loadFiles(root, paths),
      loadFiles(root, ownPaths),
      options,
    );
    return mergeModels(emptyModel(), ...read.overrides);
  } catch (error) {
    if (!(error instanceof TokenError)) throw error;
    console.error(`The output may repeat what your own token files define:\n${error.message}`);
    return emptyModel();
  }
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions(args, readFlags);
  if (positionals.length === 0) throw new UsageError("Name the design system's token files.");
  const root = process.cwd();
  const options = toReadOptions(values);
  const entries = [...new Set(positionals)];

  const found = await awaitAll(entries, (entry) => findNamedFiles(root, entry, 'The command'));
  const paths = new Set(found.flat());
  const onDisk = { ...options, ...diskAccess(root) };
  const { model, sources, notes } = await readWithOverrides(loadFiles(root, paths), [], onDisk);
  for (const note of notes) console.error(note);

  const whole = connect(model);
  if (!whole.links.some(({ match }) => match)) {
    const what = sources.length === 0 ? 'no motion tokens' : 'no token that fits one of ours';
    refuse({ file: entries.join(', '), cause: `Found ${what}.` });
  }
  const { connection, kept } = withoutOwnChoices(whole, await readOwn(root, paths, onDisk));
  const { tokens, presets } = describeConnection(connection, model);
  const report = [tokens, presets].filter(({ rows }) => rows.length > 0).map(formatTable);
  if (kept.length > 0) report.push(`Left as your token files have them: ${kept.join(', ')}.`);
  console.error([...report, nextSteps(entries, options)].join('\n\n'));
  process.stdout.write(writeConnection(connection, sources));
  return 0;
}
