// What a bundler's id for a module stands for. A block of a Vue component has the path of its file,
// which with `src` can be of any kind, and says in its query what it is.

import { withSlashes } from '../package-paths.ts';

const SCRIPT = /\.(vue|mdx?|[cm]?[jt]sx?)$/;
const STYLESHEET = /\.(css|less|s[ac]ss|styl|stylus|p(ost)?css|sss)$/;

export function splitId(id: string): { path: string; query: URLSearchParams } {
  const [path = '', query] = withSlashes(id).split('?');
  return { path, query: new URLSearchParams(query) };
}

/** The app wants the file's text or address, and not its meaning. */
const isAsset = (query: URLSearchParams): boolean =>
  ['raw', 'url', 'worker', 'sharedworker', 'commonjs-proxy'].some((key) => query.has(key));

/** Whether a module is script by the time that it has been compiled. */
export function isScript(id: string): boolean {
  const { path, query } = splitId(id);
  if (isAsset(query)) return false;
  if (query.has('vue') && query.has('type')) return /^(script|template)$/.test(query.get('type')!);
  return SCRIPT.test(query.has('html-proxy') ? id : path);
}

export function isStylesheet(id: string): boolean {
  const { path, query } = splitId(id);
  // Such as `lang.scss` in a component's block.
  const names = [path, ...query.keys(), query.has('html-proxy') ? id : ''];
  return !isAsset(query) && names.some((name) => STYLESHEET.test(name));
}
