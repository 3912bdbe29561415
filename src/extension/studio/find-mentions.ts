// Finds the source files that name a preset, an effect, a scheme or a token, which a rename won't change.

import { readFile } from 'node:fs/promises';
import { relative, resolve } from 'node:path';
import type { Mention } from '../../studio/project/protocol.ts';
import { checkName, effectClasses, tokenKinds, type TokenKind } from '../../tokens/index.ts';
import { withSlashes } from '../package-paths.ts';
import { findFiles } from '../token-files/discover.ts';
import type { ProjectTokensOptions } from '../token-files/index.ts';
import { Refusal } from './refusal.ts';

const SOURCES = '**/*.{vue,html,js,jsx,mjs,ts,tsx,mts,css,scss,sass,less,styl,pcss}';
/** What is installed or generated. The generated types list every name. */
const NOT_SOURCES = '**/{node_modules/**,dist/**,*.d.ts}';

/** The words that come before a token of each kind: in a variable, a class, a call or an option. */
const LEADS: Record<TokenKind, string> = {
  duration: 'duration|delay',
  easing: 'easing|ease|settle',
  distance: 'distance',
  stagger: 'stagger',
};
const NAME_END = String.raw`(?![\p{L}\p{N}_-])`;

/** A name holds only letters, digits, `-` and `_`, so it needs no escaping. */
function patternOf(kind: unknown, name: unknown): RegExp {
  if (typeof name !== 'string' || checkName(name)) {
    throw new Refusal(400, 'The request must have a valid name.');
  }
  const quoted = `['"\`]${name}['"\`]`;
  if (kind === 'effect') {
    const classes = Object.values(effectClasses(name)).join('|');
    return new RegExp(String.raw`(?<![\p{L}\p{N}_])(?:${classes})${NAME_END}`, 'u');
  }
  if (kind === 'preset') {
    const transition = `motion-${name}(?:${NAME_END}|-(?:enter|leave|move))`;
    return new RegExp(
      String.raw`${transition}|(?:[aA]nimate|appear|[pP]reset)[^>;\n]*${quoted}`,
      'u',
    );
  }
  if (kind === 'scheme') return new RegExp(`[sS]cheme[^>;\\n]*(?:${quoted}|=${name}\\])`, 'u');
  const token = tokenKinds.find((each) => each === kind);
  if (!token) throw new Refusal(400, 'The request must name a kind of entry.');
  const call = String.raw`\(\s*(?:\$[\w-]+:\s*)?['"]?${name}['"]?\s*[,)]`;
  const option = String.raw`['"]?\s*[:=][^,;>\n]*${quoted}`;
  const inSassMap = String.raw`s?\s*:\s*\((?:[^;]*?[\s,])?['"]?${name}['"]?\s*:`;
  const forms = [`-${name}${NAME_END}`, call, option, inSassMap];
  return new RegExp(`(?:${LEADS[token]})(?:${forms.join('|')})`, 'iu');
}

/** The first line of each file that names the entry. It goes by text, so a name made in code is missed. */
export async function findMentions(
  { root, dirs }: ProjectTokensOptions,
  { kind, name }: Record<string, unknown>,
): Promise<Mention[]> {
  const pattern = patternOf(kind, name);
  const found = await Promise.all(
    dirs.map((dir) => findFiles(SOURCES, resolve(root, dir), NOT_SOURCES)),
  );
  const mentions: Mention[] = [];
  for (const path of new Set(found.flat())) {
    const text = await readFile(path, 'utf8').catch(() => '');
    const match = pattern.exec(text);
    if (!match) continue;
    const line = text.slice(0, match.index).split('\n').length;
    mentions.push({ file: withSlashes(relative(root, path)), line });
  }
  return mentions;
}
