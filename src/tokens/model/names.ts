import { quote } from './problems.ts';

const LONGEST_NAME = 120;
const NAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]*$/u;
const SYNTAX = /[;{}<>"'`\\\p{Cc}]/u;

/** Why this can't name a preset or a class, or `undefined` if it can. */
export function checkName(name: string): string | undefined {
  if (!name) return 'The name is empty.';
  if (name.length > LONGEST_NAME) return `The name is longer than ${LONGEST_NAME} characters.`;
  if (NAME.test(name) && name === name.normalize('NFC')) return undefined;
  return `The name ${quote(name)} must start with a letter or a digit, and hold only those, "-" and "_".`;
}

/** As `checkName`, for a token, whose name is also in lower case. */
export function checkTokenName(name: string): string | undefined {
  const hasCapitals = name !== name.toLowerCase();
  return checkName(name) ?? (hasCapitals ? `Write ${quote(name)} in lower case.` : undefined);
}

/** Why a designer's label can't be made into a name, or `undefined` if it can. */
export function checkLabel(label: string): string | undefined {
  const [character] = SYNTAX.exec(label) ?? [];
  if (!character) return undefined;
  return `The name holds ${quote(character)}, which is syntax in CSS or HTML. Rename it.`;
}

/** Makes a name of a designer's label: `Fast / Entrée` and `fastEntrée` give `fast-entrée`. */
export function toName(label: string): string {
  if (!checkTokenName(label)) return label;
  return label
    .normalize('NFC')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1-$2')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}_]+/gu, '-')
    .replace(/^[-_]+|-$/g, '');
}
