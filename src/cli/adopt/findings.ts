import type { Edit, SourceFile } from './source/source-file.ts';
import type { Literal, TokenOf } from './tokens/literal.ts';

/** A span of a source file. */
export interface Place {
  file: SourceFile;
  at: number;
  text: string;
}

/** What converted code needs of the app's set-up. */
export type Requirement = 'directives' | 'catalog';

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

export function onTokens({ file, at, text }: Place): Finding {
  return { file, at, text, status: 'on-tokens' };
}

export function left({ file, at, text }: Place, reason: string): Left {
  return { file, at, text, status: 'left', reason };
}

/** A literal whose span gives way to what `spell` writes. */
export function replaceable(
  { file, at, text }: Place,
  literal: Literal,
  spell: (token: string) => string,
): Movable {
  return {
    file,
    at,
    text,
    status: 'movable',
    literals: [literal],
    rewrite(tokenOf) {
      const becomes = spell(tokenOf(literal));
      return { becomes, edits: [file.replace({ start: at, end: at + text.length }, becomes)] };
    },
  };
}

export const isMovable = (finding: Finding): finding is Movable => finding.status === 'movable';
