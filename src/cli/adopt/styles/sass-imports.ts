import type { SourceFile } from '../source/source-file.ts';

const IMPORT = /@import\s+((?:['"]?[^\s'",;]+['"]?\s*,\s*)*['"]?[^\s'",;]+)/g;
const USE = /@use\s+['"]([^'"]+)['"](?:\s+as\s+([\w-]+))?/g;

/** `src/css/_index.scss` and `@/css` both end in `/css`. */
const toModule = (path: string): string =>
  `/${path}`
    .replace(/^(\/(\.\.?|[~@]{1,2}))+(?=\/)/, '')
    .replace(/\/_(?=[^/]*$)/, '/')
    .replace(/\.(p?css|s[ac]ss)$/, '')
    .replace(/\/index$/, '');

/** Whether a URL names one of the app's stylesheets. Aliases are not known, so its end must do. */
function isOwn(url: string, from: SourceFile, files: SourceFile[]): boolean {
  const module = toModule(url);
  return files.some(
    (file) =>
      file !== from && /\.(p?css|s[ac]ss)$/.test(file.name) && toModule(file.name).endsWith(module),
  );
}

/** Whether a file takes in Sass that was not read, with `@import`, which shares every variable. */
export function importsLibrary(file: SourceFile, files: SourceFile[]): boolean {
  if (/\.(p?css|html?|md)$/.test(file.name)) return false;
  return Array.from(file.text.matchAll(IMPORT), ([, list]) => list!.split(','))
    .flat()
    .map((url) => url.replace(/['"`\\\s]/g, ''))
    .some((url) => !/^(url\(|https?:)|\.css$/.test(url) && !isOwn(url, file, files));
}

export function isLibraryNamespace(name: string, file: SourceFile, files: SourceFile[]): boolean {
  return [...file.text.matchAll(USE)].some(
    ([, url, alias = toModule(url!).split('/').at(-1)]) =>
      alias === name && !isOwn(url!, file, files),
  );
}
