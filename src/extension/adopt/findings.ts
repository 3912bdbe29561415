import type { Edit, SourceFile } from './source/source-file.ts';
import type { Literal, TokenOf } from './tokens/literal.ts';

/** A span of a source file. */
export interface Place {
  file: SourceFile;
  at: number;
  text: string;
}

/** What converted code needs of the app's set-up. */
export type Requirement = 'directives' | 'catalog' | 'tailwind';

export interface Rewrite {
  /** The result, for the report. */
  becomes: string;
  edits: Edit[];
}

export interface Movable extends Place {
  status: 'movable';
  literals: Literal[];
  requires?: Requirement[];
  /** How the result will differ from what plays today, each as a clause. */
  differences?: string[];
  rewrite(tokenOf: TokenOf): Rewrite;
}

export interface Left extends Place {
  status: 'left';
  reason: string;
}

/** One time, curve or AOS element. */
export type Finding = Movable | Left | (Place & { status: 'on-tokens' });

export const onTokens = (place: Place): Finding => ({ ...place, status: 'on-tokens' });

export function left({ file, at, text }: Place, reason: string): Left {
  return { file, at, text, status: 'left', reason };
}

/** A literal whose span gives way to its token, as `spell` writes that. */
export function replaceable(
  place: Place,
  literal: Literal,
  spell: (token: string) => string,
): Movable {
  return {
    ...place,
    status: 'movable',
    literals: [literal],
    rewrite(tokenOf) {
      const text = spell(tokenOf(literal));
      const { file, at } = place;
      return { becomes: text, edits: [{ file, start: at, end: at + place.text.length, text }] };
    },
  };
}

export const isMovable = (finding: Finding): finding is Movable => finding.status === 'movable';
