// Our stylesheet has a class for each token, such as `.duration-fast`, which beats the app's own.

import { defaultModel, type TokenKind } from '../../../tokens/index.ts';
import type { SourceFile } from '../source/source-file.ts';

/** A selector, or one of the ways in which Tailwind 4 defines a class. */
const DEFINITION =
  /(?:(?:^|[\s,}>'"(])\.|@utility |--transition-|--(?=ease-))((?:duration|delay|easing|ease|distance)-[\w-]+)/g;

/** The timing classes that the app defines or selects itself. */
export const ownClassesIn = (files: SourceFile[]): Set<string> =>
  new Set(files.flatMap(({ text }) => Array.from(text.matchAll(DEFINITION), ([, name]) => name!)));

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

/** What the app's own selectors will lose to, once it loads our stylesheet. */
export const clashNotes = (files: SourceFile[]): string[] =>
  files.flatMap(({ name, text }) =>
    [...text.matchAll(DEFINITION)]
      .filter(([written, found]) => written.includes('.') && isBuiltInClass(found!))
      .map(
        ([, found]) =>
          `Our stylesheet has a class .${found} too, which wins. Rename the one in ${name}.`,
      ),
  );
