import { quote } from './problems.ts';

const LONGEST_NAME = 120;
const TOKEN_NAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]*$/u;
const SYNTAX = /[;{}<>"'`\\\p{Cc}]/u;

/** Why this can't name a token or a preset, or `undefined` if it can. */
export function checkName(name: string): string | undefined {
  if (!name) return 'The name is empty.';
  if (name.length > LONGEST_NAME) return `The name is longer than ${LONGEST_NAME} characters.`;
  if (TOKEN_NAME.test(name)) return undefined;
  return `The name ${quote(name)} must start with a letter or a digit, and hold only those, "-" and "_".`;
}

/** Why a designer's label can't be made into a name, or `undefined` if it can. */
export function checkLabel(label: string): string | undefined {
  const [character] = SYNTAX.exec(label) ?? [];
  return (
    character && `The name holds ${quote(character)}, which is syntax in CSS or HTML. Rename it.`
  );
}

/** Makes a name of a designer's label: `Fast / Entrée` and `fastEntrée` give `fast-entrée`. */
export function toName(label: string): string {
  return label
    .normalize('NFC')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1-$2')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '');
}
