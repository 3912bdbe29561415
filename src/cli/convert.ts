import { basename } from 'node:path';
import {
  emptyModel,
  tokenKinds,
  writeCss,
  writeJson,
  writeSchemes,
  writeScss,
  type MotionModel,
  type ReadOptions,
  type ReadResult,
} from '../tokens/index.ts';
import { mapAll, refuse } from '../tokens/model/problems.ts';
import { checkProjectNames } from '../tokens/read/check-names.ts';
import { applyOverrides } from '../tokens/read/overrides.ts';
import { readWithOverrides } from '../tokens/read/read-tokens.ts';
import { loadTokenFile } from '../extension/files.ts';
import { STUDIO_FILE_NAME } from '../extension/token-files/discover.ts';
import { diskAccess } from '../extension/token-files/file-loader.ts';
import { readFlags, toReadOptions } from './read-flags.ts';
import { choose, count, parseOptions, UsageError } from './command.ts';

export const help = `Usage: animate-tokens FILE... [--format scss|css|json] [--unit ms|s] [--mode NAME] [--strict]
       animate-tokens adopt [FOLDER]     moves an app's own motion onto the tokens
       animate-tokens connect FILE...    makes the tokens follow a design system

Converts design token files to motion tokens, on standard output. It reads JSON, JSON5, YAML,
Sass variables and CSS custom properties: DTCG and its resolvers, the older form with no "$", Tokens
Studio, Theo and Figma. Aliases may cross the files. As in a build, the Studio's file,
${STUDIO_FILE_NAME}, wins where it differs from the others.

  --format scss   the block for quasar.variables.scss (default)
  --format css    CSS variables, and the rules that play schemes
  --format json   a *.motion.tokens.json file, with any presets and effects
  --unit ms|s     what a time with no unit means, where the values leave doubt
  --mode NAME     the mode or theme to read; repeat it for each axis, as NAME or AXIS=NAME
  --strict        fail if anything that might be motion has to be left out
  -h, --help      this text

Exits with 1 if a file is refused, and with 2 if the command is wrong.
`;

/** The package's own CSS has the rules for schemes already, unless the files change them. */
function writeStylesheet(model: MotionModel): string {
  const schemes = writeSchemes(model);
  return writeCss(model) + (schemes === writeSchemes(emptyModel()) ? '' : `\n${schemes}`);
}

const writers = { scss: writeScss, css: writeStylesheet, json: writeJson };

interface Request {
  paths: string[];
  format: keyof typeof writers;
  options: ReadOptions;
}

function parseRequest(args: string[]): Request {
  const { values, positionals } = parseOptions(args, {
    format: { type: 'string', default: 'scss' },
    ...readFlags,
  });
  if (positionals.length === 0) throw new UsageError('Name at least one token file.');
  return {
    paths: [...new Set(positionals)],
    format: choose('format', values.format, ['scss', 'css', 'json']),
    options: toReadOptions(values),
  };
}

function summarise({ model, skipped }: ReadResult, { paths, format }: Request): string[] {
  const tokens = tokenKinds.flatMap((kind) => Object.keys(model.tokens[kind])).length;
  const presets = Object.keys(model.presets).length;
  const effects = Object.keys(model.effects ?? {}).length;
  const schemes = Object.keys(model.schemes ?? {}).length;
  const skips = `Skipped ${count(skipped, 'other token')}.`;
  if (tokens + presets + effects + schemes === 0) {
    refuse({ file: paths.join(', '), cause: `Found no motion tokens or presets. ${skips}` });
  }
  const counts = [count(tokens, 'motion token'), count(presets, 'preset')];
  if (effects > 0) counts.push(count(effects, 'effect'));
  if (schemes > 0) counts.push(count(schemes, 'scheme'));
  const unwritten = Object.entries({ Presets: presets, Effects: effects }).filter(
    ([, number]) => number > 0 && format !== 'json',
  );
  return [
    `Read ${counts.slice(0, -1).join(', ')} and ${counts.at(-1)}. ${skips}`,
    ...unwritten.map(([what]) => `${what} are written only with --format json.`),
  ];
}

/** Reads the files as a build does. Of several files of the Studio's, the last wins. */
async function readFiles({ paths, options }: Request): Promise<ReadResult> {
  const files = mapAll(paths, loadTokenFile);
  const tuned = files.filter(({ name }) => basename(name) === STUDIO_FILE_NAME);
  const others = files.filter((file) => !tuned.includes(file));
  const result = await readWithOverrides(others, tuned, {
    ...options,
    ...diskAccess(process.cwd()),
  });
  const { models, notes } = applyOverrides(result.model, result.overrides, tuned);
  const model = models.at(-1)!;
  const warnings = checkProjectNames(result.extras, model);
  return { ...result, model, notes: [...result.notes, ...notes, ...warnings] };
}

export async function run(args: string[]): Promise<number> {
  const request = parseRequest(args);
  const result = await readFiles(request);
  for (const note of result.notes) console.error(note);
  console.error(summarise(result, request).join('\n'));
  process.stdout.write(writers[request.format](result.model));
  return 0;
}
