import { quote, refuse } from '../../model/problems.ts';
import type { TokenFile } from '../decode.ts';
import { parseFile, type ParsedFile } from '../syntax/index.ts';

/** Gives the file at `path`, which the file `from` names, or `undefined` if there is none. */
export type LoadFile = (path: string, from: string) => TokenFile | undefined;

const partsOf = (path: string): string[] => path.split(/[\\/]/);

/** `a/./b/../c` gives `a/c`. */
function tidyPath(path: string): string {
  const kept: string[] = [];
  for (const part of partsOf(path)) {
    if (part === '..' && kept.length > 0 && kept.at(-1) !== '..') kept.pop();
    else if (part !== '.') kept.push(part);
  }
  return kept.join('/');
}

/** The path of `target`, which is written from the folder of the file `from`. */
export const pathBeside = (from: string, target: string): string =>
  tidyPath(target.startsWith('/') ? target : [...partsOf(from).slice(0, -1), target].join('/'));

export const baseName = (path: string): string => partsOf(path).at(-1)!;

/** The files that were given, and those that they name. */
export class FileSet {
  readonly given: ParsedFile[];
  readonly #load?: LoadFile;
  readonly #byPath: Map<string, ParsedFile>;
  readonly #named = new Map<ParsedFile, string>();

  constructor(given: ParsedFile[], load?: LoadFile) {
    this.given = given;
    this.#load = load;
    this.#byPath = new Map(given.map((file) => [tidyPath(file.name), file]));
  }

  isNamed(file: ParsedFile): boolean {
    return this.#named.has(file);
  }

  /** Notes that a file names `path`, even if only for a mode that isn't being read. */
  claim(path: string): ParsedFile | undefined {
    const file = this.#byPath.get(path) ?? this.#findByName(path);
    if (file) this.#named.set(file, path);
    return file;
  }

  async find(path: string, from: string): Promise<ParsedFile | undefined> {
    const known = this.claim(path);
    const loaded = known ? undefined : this.#load?.(path, from);
    if (!loaded) return known;
    const file = await parseFile(loaded);
    this.#byPath.set(path, file);
    return file;
  }

  async open(path: string, from: string): Promise<ParsedFile> {
    const file = await this.find(path, from);
    if (file) return file;
    const advice = this.#load ? 'there is no such file' : 'it is not among the files. Add it too';
    return refuse({ file: from, cause: `It names ${quote(path)}, but ${advice}.` });
  }

  /** A browser gives files without their folders, so there the end of the path has to do. */
  #findByName(path: string): ParsedFile | undefined {
    if (this.#load) return undefined;
    const [file, rival] = this.given.filter(({ name }) => `/${path}`.endsWith(`/${name}`));
    if (file && (rival || (this.#named.get(file) ?? path) !== path)) {
      const cause = `Two files have this name, and without their folders they can't be told apart. Convert them with the command line.`;
      refuse({ file: file.name, cause });
    }
    return file;
  }
}
