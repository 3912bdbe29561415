import { refuse } from '../../model/problems.ts';

const EXTENSION = /^[cm]?[jt]sx?$/;
const OPENING =
  /^(export\s+[\w{*]|import\s+[\w{*'"]|(const|let|var)\s+[\w${[][^=]*=|module\.exports\b|exports\.\w+\s*=|['"]use strict['"])/;

/** `opening` is the first line after any comments. Plain data is no script, whatever its name. */
export const isScript = (extension: string, opening: string): boolean =>
  EXTENSION.test(extension) ? !opening.startsWith('{') : OPENING.test(opening);

/** A token file is only ever parsed, so the user must decide whether to run this one. */
export function refuseScript(file: string): never {
  // Only a plain path is safe in a command that will be pasted into a shell.
  const path = /^[\w@./-]+\.[cm]?[jt]s$/.test(file) ? file : 'tokens.js';
  const specifier = /^\.{0,2}\//.test(path) ? path : `./${path}`;
  const command = `node -e "import('${specifier}').then((m) => console.log(JSON.stringify(m.default ?? m)))" > tokens.json`;
  return refuse({
    file,
    cause: `This is JavaScript, which is never run. If you trust it, export it as JSON and give that file: ${command}`,
  });
}
