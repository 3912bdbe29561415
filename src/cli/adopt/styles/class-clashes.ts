// Our stylesheet has a class for each token, such as `.duration-fast`, which beats the app's own.

import { defaultModel, type TokenKind } from '../../../tokens/index.ts';
import type { SourceFile } from '../source/source-file.ts';

/** A selector, or a utility of Tailwind 4. */
const DEFINITION =
  /(?:(?:^|[\s,}>'"(])\.|@utility )((?:duration|delay|easing|ease|distance)-[\w-]+)/g;
const MENTION = /(?<![\w:$@-])(?:duration|delay|easing|distance)-[\w-]+/g;

/** The timing classes that the app defines or selects itself. */
export const ownClassesIn = (files: SourceFile[]): Set<string> =>
  new Set(files.flatMap(({ text }) => Array.from(text.matchAll(DEFINITION), ([, name]) => name!)));

/** All that may be such a class, defined or not. A new token's class would start to time it. */
export const timingClassesIn = (files: SourceFile[]): Set<string> =>
  new Set(files.flatMap(({ text }) => text.match(MENTION) ?? []));

/** The token, as `kind-name`, that would have this class. */
export const tokenOfClass = (name: string): string =>
  name.replace(/^delay-/, 'duration-').replace(/^ease-/, 'easing-');

/** Whether our stylesheet has this class, whatever the token files hold. */
export function isBuiltInClass(name: string): boolean {
  const [, kind, token] = /^(duration|easing|distance)-(.+)/.exec(tokenOfClass(name)) ?? [];
  // Those with `ease-` are only in the Tailwind entry, and Quasar has `delay-1s`.
  if (!kind || name.startsWith('ease-') || name === 'delay-1s') return false;
  return Object.hasOwn(defaultModel.tokens[kind as TokenKind], token!);
}

/** Why our stylesheet would change the app's own timing, if it would. */
export function clashAmong(files: SourceFile[]): string | undefined {
  for (const { name, text } of files) {
    const [, found] =
      [...text.matchAll(DEFINITION)].find(([, each]) => isBuiltInClass(each!)) ?? [];
    if (found)
      return `Our stylesheet has a class .${found} too, which wins. Rename the one in ${name}.`;
  }
  return undefined;
}
