import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { globSync } from 'tinyglobby';
import { decode } from '../source/encoding.ts';
import { SourceFile } from '../source/source-file.ts';
import { repositoryOf, unignoredFiles } from './git.ts';

/** A file or a folder that was passed over. */
export interface Skipped {
  file: string;
  line?: number;
  reason: string;
}

const SOURCE =
  /\.(vue|p?css|postcss|s[ac]ss|less|styl|[cm]?[jt]sx?|html?)$|^(content|pages|src)\/.*\.md$/i;
/** Built or copied in, or served as it is: none of it is the app's source. */
const NOT_SOURCE =
  /(^|\/)(node_modules|vendors?|\.[^/]+)\/|^(dist|build|public|coverage|storybook-static)\/|\.min\.\w+$|\.d\.ts$|\.(test|spec)\.\w+$/;
const LARGEST_FILE = 2 ** 21;

export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route.split(sep)[0] !== '..' && !isAbsolute(route);
}

/** The app that a folder belongs to: the nearest with a `package.json`, within its repository. */
export function rootOf(folder: string): string {
  const top = repositoryOf(folder);
  for (let each = folder; ; each = dirname(each)) {
    if (existsSync(join(each, 'package.json'))) return each;
    if (each === dirname(each) || (top && relative(top, each) === '')) return folder;
  }
}

function readSource(root: string, name: string): SourceFile | string | undefined {
  const path = join(root, name);
  try {
    const real = realpathSync.native(path);
    // A link's target inside the project is read under its own name.
    if (real !== path) return isInside(root, real) ? undefined : 'It is a link out of the project.';
    const stats = statSync(path);
    if (!stats.isFile()) return undefined;
    if (stats.size > LARGEST_FILE) return 'It is larger than 2 MB.';
    const decoded = decode(readFileSync(path));
    return decoded
      ? new SourceFile(name, decoded)
      : 'It is not text, or is UTF-16 with no byte-order mark.';
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    // Git still lists a file that has been deleted.
    return code === 'ENOENT' ? undefined : `It can't be read (${code}).`;
  }
}

/** Reads the app's source. A package inside it has tokens and a set-up of its own, and is left out. */
export function readFiles(root: string): { files: SourceFile[]; skipped: Skipped[] } {
  const listed =
    unignoredFiles(root) ??
    globSync('**', { cwd: root, ignore: '**/node_modules', followSymbolicLinks: false });
  const names = listed.filter((name) => !NOT_SOURCE.test(name)).sort();
  const packages = names.flatMap((name) => /^.+\/(?=package\.json$)/.exec(name) ?? []);

  const files: SourceFile[] = [];
  const skipped = new Map<string, string>();
  for (const name of names.filter((each) => SOURCE.test(each))) {
    const inner = packages.find((folder) => name.startsWith(folder));
    if (inner && name.endsWith('.vue')) {
      skipped.set(inner, 'It is a package of its own. Run adopt on it apart.');
    }
    const file = inner ? undefined : readSource(root, name);
    if (typeof file === 'string') skipped.set(name, file);
    else if (file) files.push(file);
  }
  return { files, skipped: Array.from(skipped, ([file, reason]) => ({ file, reason })) };
}
