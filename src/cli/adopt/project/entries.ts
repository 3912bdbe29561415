import { posix } from 'node:path';
import { SCRIPT_FILE } from '../source/script.ts';
import type { SourceFile } from '../source/source-file.ts';

const USUAL_ENTRY = /(^|\/)(main|app|entry[\w-]*)\.\w+$|^src\/index\./;

/** The ends of the paths of the scripts that a page loads. */
function scriptsOf({ name, text }: SourceFile): string[] {
  const tags = /\.html?$/i.test(name)
    ? text.matchAll(/<script\b[^>]*\ssrc=["']?([^"'\s>?]+)/gi)
    : [];
  return Array.from(tags, ([, path]) =>
    posix.join('/', path!.startsWith('/') ? '' : posix.dirname(name), path!),
  );
}

/** The scripts that start the app. Others may call `createApp` too, as for a dialog. */
export function entriesAmong(files: SourceFile[]): SourceFile[] {
  const callers = files.filter(
    ({ name, text }) => SCRIPT_FILE.test(name) && /\bcreate(SSR)?App\b/.test(text),
  );
  const loaded = files.flatMap(scriptsOf);
  const usual = callers.filter(
    ({ name }) => USUAL_ENTRY.test(name) || loaded.some((path) => `/${name}`.endsWith(path)),
  );
  return usual.length > 0 ? usual : callers;
}
