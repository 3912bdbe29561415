import { existsSync, lstatSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { globSync } from 'tinyglobby';
import { isInside } from '../../../extension/files.ts';
import { decode } from '../source/encoding.ts';
import { SourceFile } from '../source/source-file.ts';
import { repositoryOf, unignoredFiles } from './git.ts';
import { dependenciesOf, readJson } from './packages.ts';
import { vendoredAmong } from './vendored.ts';

/** A file or a folder that was passed over. */
export interface Skipped {
  file: string;
  line?: number;
  reason: string;
  /** Others' code, or a file that is served as it is. Its motion is not the app's to move. */
  isForeign?: true;
}

const SOURCE =
  /\.(vue|p?css|postcss|s[ac]ss|less|styl|[cm]?[jt]sx?|html?)$|^(content|pages|src)\/.*\.md$/i;
/** Built or copied in, or served as it is: none of it is the app's source. */
const NOT_SOURCE =
  /(^|\/)(node_modules|vendors?|\.[^/]+)\/|^(dist|build|public|coverage|storybook-static)\/|\.min\.\w+$|\.d\.ts$|\.(test|spec)\.\w+$/;
/** Folders of those that may hold styles which the app's pages load. */
const FOREIGN_FOLDER = /^public\/|^(.*\/)?vendors?\/(?=.*\.\w+$)/;
const STYLED = /\.(vue|p?css|s[ac]ss|less|styl|html?)$/i;
/** Made by a tool, or written for people: nothing in these reaches a page. */
export const NOT_SERVED =
  /(^|\/)(node_modules|\.(?!v(ite|ue)press\/)[^/]+)\/|^(?!public\/)(.*\/)?(dist|build|coverage|storybook-static)\/|(^|\/)(package(-lock)?\.json|[\w-]*\.lock|pnpm-lock\.yaml|(readme|changelog)[^/]*)$|^[^/]*\.md$/i;
/** Templates in other languages, and the themes of VitePress and VuePress. */
const OTHER_TEMPLATE =
  /\.(mdx|php|twig|erb|ejs|hbs|njk|pug|liquid|astro|svelte|cshtml)$|(^|\/)\.v(ite|ue)press\/.*\.(vue|s?css)$/i;
const MAY_MOVE = /\b(transition|animation)\b|\b(duration|delay)-\d|data-aos/;
export const TEXT =
  /\.(vue|p?css|s[ac]ss|less|styl|[cm]?[jt]sx?|html?|svg|xml|json[c5]?|ya?ml|toml|csv|txt|md[xc]?|php|twig|erb|ejs|hbs|njk|pug|liquid|astro|svelte|cshtml)$/i;
export const LARGEST_FILE = 2 ** 21;

/** The app that a folder belongs to: the nearest with a `package.json`, within its repository. */
export function rootOf(folder: string): string {
  const top = repositoryOf(folder);
  for (let each = folder; ; each = dirname(each)) {
    if (existsSync(join(each, 'package.json'))) return each;
    if (each === dirname(each) || (top && relative(top, each) === '')) return folder;
  }
}

export function readSource(
  root: string,
  name: string,
  largest = LARGEST_FILE,
): SourceFile | string | undefined {
  const path = join(root, name);
  try {
    const real = realpathSync.native(path);
    // A link's target inside the project is read under its own name.
    if (real !== path) return isInside(root, real) ? undefined : 'It is a link out of the project.';
    const stats = statSync(path);
    if (!stats.isFile()) return undefined;
    if (stats.size > largest) return 'It is larger than 2 MB.';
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

export const listFiles = (root: string): string[] =>
  unignoredFiles(root) ??
  globSync('**', { cwd: root, ignore: '**/node_modules', followSymbolicLinks: false });

/** Git lists a repository inside another as one entry, with none of its files. */
function repositoriesAmong(root: string, names: string[]): string[] {
  const modules = existsSync(join(root, '.gitmodules'))
    ? readFileSync(join(root, '.gitmodules'), 'utf8')
    : '';
  return names
    .filter((name) => !TEXT.test(name) || modules.includes(name))
    .filter((name) => lstatSync(join(root, name), { throwIfNoEntry: false })?.isDirectory())
    .map((name) => name.replace(/\/?$/, '/'));
}

function isApp(folder: string): boolean {
  const builders = ['vite', 'nuxt', 'quasar'];
  const configs = globSync(`{${builders.join()}}.config.*`, { cwd: folder });
  const dependencies = dependenciesOf(folder);
  return configs.length > 0 && ['vue', 'nuxt', 'quasar'].some((name) => name in dependencies);
}

export interface ProjectFiles {
  /** The app's own source. */
  files: SourceFile[];
  /** Stylesheets that were copied in. They may use the app's variables, and are never edited. */
  vendored: SourceFile[];
  /** What may hold motion, and wasn't read. */
  skipped: Skipped[];
  /** The names of all that is not in `files`. */
  unread: string[];
  /** The folders of the apps inside this one, as at a workspace's root. */
  apps: string[];
}

/** Reads the app's source. A package inside it has tokens and a set-up of its own, and is left out. */
export function readFiles(root: string): ProjectFiles {
  const listed = listFiles(root).sort();
  const names = listed.filter((name) => !NOT_SOURCE.test(name));
  const packages = names.flatMap((name) => /^.+\/(?=package\.json$)/.exec(name) ?? []);
  const apps = packages.filter((folder) => isApp(join(root, folder)));

  const skipped = new Map<string, Skipped>();
  const skip = (file: string, reason: string, more?: Partial<Skipped>): void =>
    void skipped.set(file, { file, reason, ...more });
  const read: SourceFile[] = [];
  for (const name of names.filter((each) => SOURCE.test(each))) {
    const inner = packages.findLast((folder) => name.startsWith(folder));
    if (inner && STYLED.test(name))
      skip(inner, 'It is a package of its own. Run adopt on it apart.');
    const file = inner ? undefined : readSource(root, name);
    if (typeof file === 'string') skip(name, file);
    else if (file) read.push(file);
  }
  const repositories = repositoriesAmong(
    root,
    listed.filter((name) => !NOT_SERVED.test(name)),
  );
  for (const folder of repositories) {
    skip(folder, 'It is a submodule, or a repository of its own. Run adopt on it apart.');
  }
  for (const name of listed.filter((each) => STYLED.test(each) && !NOT_SERVED.test(each))) {
    const [folder] = FOREIGN_FOLDER.exec(name) ?? [];
    if (packages.some((inner) => name.startsWith(inner))) continue;
    if (folder === 'public/') skip(folder, 'It is served as it is.', { isForeign: true });
    else if (folder) skip(folder, "It holds others' code.", { isForeign: true });
    else if (/\.min\.\w+$/.test(name)) skip(name, 'It is minified.', { isForeign: true });
  }
  for (const name of listed.filter((each) => OTHER_TEMPLATE.test(each) && !NOT_SERVED.test(each))) {
    if (FOREIGN_FOLDER.test(name) || packages.some((inner) => name.startsWith(inner))) continue;
    const file = readSource(root, name);
    if (file instanceof SourceFile && MAY_MOVE.test(file.text)) {
      skip(name, "It may hold motion, and adopt doesn't read files of its kind.");
    }
  }
  const vendored = vendoredAmong(read, readJson(root, 'package.json').name);
  for (const { name } of vendored) {
    skip(name, "It has a licence banner, so it is taken for a library's.", { isForeign: true });
  }

  const files = read.filter((file) => !vendored.includes(file));
  const own = new Set(files.map(({ name }) => name));
  const nested = repositories.flatMap((folder) =>
    listFiles(join(root, folder)).map((name) => folder + name),
  );
  return {
    files,
    vendored,
    skipped: [...skipped.values()],
    unread: [...listed.filter((name) => !own.has(name)), ...nested],
    apps: apps.map((folder) => folder.slice(0, -1)),
  };
}
