import type { Annotations, Json } from '../model/model.ts';
import { refuse, type Problem } from '../model/problems.ts';

/** Where a token or a group was found. */
export interface Origin {
  /** The file that holds it. */
  file: string;
  /** The file that was given to the reader: the same one, or a resolver that names it. */
  entryFile: string;
}

/** A token as its file spells it. */
export interface RawToken extends Origin, Annotations {
  path: string[];
  /** What an alias calls it. */
  id: string;
  /** The type that the token or its nearest group declares. */
  type?: string;
  value: Json;
  /** It is there for others to refer to, as a spring's `mass` is, and gives no token itself. */
  isHidden?: boolean;
  /** It is a group whose members are the numbers of one curve or spring. */
  isJoined?: boolean;
  /** It belongs to one component and not to the whole system, so it is read only as a guess. */
  isLocal?: boolean;
  /** It is a variable of a stylesheet, where an alias to what is defined elsewhere is usual. */
  isVariable?: boolean;
  /** What is wrong with it. That matters only if it turns out to be motion. */
  fault?: Pick<Problem, 'cause' | 'isBrokenAlias'>;
}

/** A group that inherits another's tokens, through `$extends` or `$ref`. */
export interface Heir extends Origin {
  path: string[];
  type?: string;
  base: Json;
}

/** What a file, or one set of its tokens, declares. */
export interface Declared {
  tokens: RawToken[];
  heirs: Heir[];
}

export const toId = (path: string[]): string =>
  path
    .filter((key) => key !== '$root')
    .join('.')
    .normalize('NFC');

/** The names that may tell what a token is for. */
export const labelsOf = ({ path, type = '' }: RawToken): string[] => [...path, type];

export function refuseToken({ file, id }: RawToken, cause: string): never {
  return refuse({ file, token: id, cause });
}

export function refuseAlias({ file, id }: RawToken, cause: string): never {
  return refuse({ file, token: id, cause, isBrokenAlias: true });
}
