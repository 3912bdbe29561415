import { existsSync, lstatSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, relative, resolve } from 'node:path';
import { isInside } from '../../../extension/files.ts';
import {
  defaultModel,
  mergeModels,
  tokenKinds,
  writeJson,
  type MotionModel,
} from '../../../tokens/index.ts';
import { emptyModel } from '../../../tokens/model/model.ts';
import { refuse } from '../../../tokens/model/problems.ts';
import { withSlashes } from '../../../extension/package-paths.ts';
import { patchTokenFile } from '../../../extension/studio/patch-token-file.ts';
import {
  loadProjectTokens,
  type ProjectTokensOptions,
} from '../../../extension/token-files/index.ts';
import { decode } from '../source/encoding.ts';
import { SourceFile, type Edit } from '../source/source-file.ts';
import type { KnownTokens } from '../tokens/choose-tokens.ts';
import type { Host } from './host.ts';

export const ADOPTED_FILE = 'adopted.motion.tokens.json';

export interface ProjectTokens extends KnownTokens {
  /** The file for what is new. It is empty if it doesn't exist yet. */
  adopted: SourceFile;
}

const SET_IN_CSS = /--motion-((?:duration|easing|distance|stagger)-[\w-]+)['"]?\s*:/g;
const SET_IN_SASS = /\$motion-(duration|easing|distance|stagger)s\s*:([^;]*)/g;

function namesSetIn({ text }: SourceFile): string[] {
  if (!text.includes('motion-')) return [];
  return [
    ...Array.from(text.matchAll(SET_IN_CSS), ([, name]) => name!),
    // A map runs on into the next, so that each key counts for every kind, which does no harm.
    ...[...text.matchAll(SET_IN_SASS)].flatMap(([, , map]) =>
      [...map!.matchAll(/([\w-]+)['"]?\s*:/g)].flatMap(([, name]) =>
        tokenKinds.map((kind) => `${kind}-${name}`),
      ),
    ),
  ];
}

/** The real path of a file that may not exist yet. */
const realPathOf = (path: string): string =>
  existsSync(path) ? realpathSync.native(path) : resolve(realPathOf(dirname(path)), basename(path));

/**
 * Reads the tokens that the app has, as its host does.
 * @throws {TokenError}
 */
export async function readProjectTokens(
  root: string,
  host: Host,
  sources: SourceFile[],
): Promise<ProjectTokens> {
  const {
    dir = host.sourceFolder,
    files,
    mode,
    unit,
  } = host.options as Partial<ProjectTokensOptions> & { dir?: string };
  const base = resolve(root, host.root ?? '.');
  const { model, paths } = await loadProjectTokens({ root: base, dirs: [dir], files, mode, unit });

  const uncertain = new Set(sources.flatMap(namesSetIn));
  const isComputed = (option: string): boolean =>
    option in host.options && host.options[option] === undefined;
  if (['...', 'dir', 'files', 'mode', 'unit'].some(isComputed)) {
    for (const kind of tokenKinds) {
      for (const name of Object.keys(defaultModel.tokens[kind])) uncertain.add(`${kind}-${name}`);
    }
  }

  const path =
    paths.find((each) => basename(each) === ADOPTED_FILE && isInside(resolve(base, dir), each)) ??
    resolve(base, dir, ADOPTED_FILE);
  const name = withSlashes(relative(root, path));
  if (!isInside(root, realPathOf(path)))
    refuse({ file: name, cause: 'It lies outside the project.' });
  // A write would go through it, to wherever that is.
  if (!existsSync(path) && lstatSync(path, { throwIfNoEntry: false })) {
    refuse({ file: name, cause: 'It is a link to no file.' });
  }
  const decoded = decode(existsSync(path) ? readFileSync(path) : Buffer.of());
  if (!decoded) return refuse({ file: name, cause: 'It is not text.' });
  return {
    model: mergeModels(defaultModel, model),
    uncertain,
    adopted: new SourceFile(name, decoded),
  };
}

/** Adds tokens and presets to the file. What it holds already stays as it is written. */
export function addToTokenFile(file: SourceFile, added: MotionModel): Edit[] {
  const groups = [added.presets, ...Object.values(added.tokens)];
  if (groups.every((group) => Object.keys(group).length === 0)) return [];
  const text = file.text ? patchTokenFile(file.text, emptyModel(), added) : writeJson(added);
  return [file.replace({ start: 0, end: file.text.length }, text)];
}
