import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_NAME } from '../package-paths.ts';

export const TOKEN_LINE = `@forward '${PACKAGE_NAME}/scss'`;

/** As Latin-1, every byte is one character, so the user's bytes are written back as they were. */
const ENCODING = 'latin1';
/** What has to stay first in the file: a byte-order mark and `@charset`. */
const PREAMBLE = /^(?:\xEF\xBB\xBF)?(?:@charset[^\r\n]*(?:\r\n|\r|\n))?/;
const LOADS_TOKENS = new RegExp(
  String.raw`@(?:forward|import)\b[^;\r\n]*?(?<![\w/-])${PACKAGE_NAME}/(?:scss|dist/animations)`,
);
const PLAIN_LINE = new RegExp(
  String.raw`(?<=^|^\xEF\xBB\xBF)@forward (['"])${PACKAGE_NAME}/scss\1;?[ \t]*(?:\r\n|\r|\n|$)(?!\s*with\b)`,
  'm',
);
const SETTING = /^\$motion-(?:duration|easing|settle|distance|stagger)s(?=\s*:)/m;

/** Strings and URLs are matched too, since `//` or `/*` in one of them starts no comment. */
const TEXT_OR_COMMENT =
  /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|url\([^)'"]*\))|\/\/.*|\/\*[^]*?\*\//g;

const withoutComments = (text: string): string => text.replace(TEXT_OR_COMMENT, '$1');

/** The file that Quasar injects into every stylesheet, if the app has one. */
export function findVariablesFile(appDir: string): string | undefined {
  return ['scss', 'sass']
    .map((extension) => join(appDir, `src/css/quasar.variables.${extension}`))
    .find((path) => existsSync(path));
}

export function loadsTokens(path: string): boolean {
  return LOADS_TOKENS.test(withoutComments(readFileSync(path, ENCODING)));
}

export function loadsOlderExtension(path: string): boolean {
  return withoutComments(readFileSync(path, ENCODING)).includes(`@dreamonkey/${PACKAGE_NAME}`);
}

/** Adds the line at the top, where Sass wants it, unless the file loads the tokens already. */
export function addTokenLine(path: string): void {
  if (loadsTokens(path)) return;
  const text = readFileSync(path, ENCODING);
  const lineEnd = /\r\n|\r|\n/.exec(text)?.[0] ?? '\n';
  const line = `${TOKEN_LINE}${path.endsWith('.scss') ? ';' : ''}${lineEnd}`;
  writeFileSync(path, text.replace(PREAMBLE, `$&${line}`), ENCODING);
}

/** Takes out the line that `addTokenLine` wrote. One that holds the user's overrides stays. */
export function removeTokenLine(path: string): void {
  const text = readFileSync(path, ENCODING);
  if (PLAIN_LINE.test(text)) writeFileSync(path, text.replace(PLAIN_LINE, ''), ENCODING);
}

/** A setting that is assigned below the line, where it is too late to have any effect. */
export function findLateSetting(path: string): string | undefined {
  const text = withoutComments(readFileSync(path, ENCODING));
  const line = PLAIN_LINE.exec(text);
  return line ? SETTING.exec(text.slice(line.index))?.[0] : undefined;
}
